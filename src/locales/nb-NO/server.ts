export default {
  'moved': '{{actor}} flyttet «{{title}}» til {{stage}}',
  'approval-needed': '«{{title}}» venter på godkjenning ({{stage}})',
  'confirmation-needed':
    '«{{title}}» ble redigert etter at du sendte det inn, og trenger din bekreftelse',
  'confirmation-needed.escalated':
    '«{{title}}» ble redigert etter at det ble sendt inn, og innsenderen har forlatt prosjektet eller er borte. Be om endringer, slik at noen andre kan sende det inn',
  'approved': '{{actor}} godkjente «{{title}}» ({{stage}})',
  'changes-requested': '{{actor}} ba om endringer i «{{title}}»',
  'off-ramp': '{{actor}} flyttet «{{title}}» til {{stage}}',
  'override': '{{actor}} overstyrte de åpne oppgavene for «{{title}}»',
  'override.comments': '{{actor}} overstyrte de åpne kommentarene til «{{title}}»',
  'link-renewed': '«{{title}}» er redigert, så her er en ny lenke til gjennomgangen',
  'with-parts': 'Delene fulgte med.',
  'missing-roles': 'Det mangler fortsatt godkjenning fra {{roles}}.',
  'open-threads_one': 'Én kommentar til dokumentet er fortsatt åpen.',
  'open-threads_other': '{{count}} kommentarer til dokumentet er fortsatt åpne.',
  'assigned': '{{actor}} tildelte {{assignee}} rollen {{role}} for «{{title}}»',
  'published': '{{actor}} publiserte «{{title}}»',
  'replaced':
    '{{actor}} erstattet «{{title}}», så det er tilbake i fasen {{stage}} og må gjennomgås på nytt',
  'bypass': '{{actor}} lot «{{title}}» bli publisert uten gjennomgang. Vennligst se over det',
  'task-assigned': 'Du har en oppgave for «{{title}}» ({{stage}})',
  'publishing-needed': '«{{title}}» er godkjent, og noen må publisere det',
  'approval-voided':
    '«{{title}}» ble redigert etter at {{actor}} godkjente det, så den godkjenningen gjelder ikke lenger',
  'unpublishing-requested': '{{actor}} ber om at «{{title}}» avpubliseres',
  'unpublishing-declined': '{{actor}} avslo å avpublisere «{{title}}»',
  'unpublished': '{{actor}} avpubliserte «{{title}}», slik det ble bedt om',
  'unpublished.anonymous': '«{{title}}» er avpublisert, slik det ble bedt om',
  'escalated':
    'Du får denne meldingen fordi for få av dem som skulle fulgt opp dokumentet, er til stede. De har forlatt prosjektet eller er borte.',
  'unverified_one': 'Gjennomgangen av ett publisert dokument kunne ikke verifiseres',
  'unverified_other': 'Gjennomgangen av {{count}} publiserte dokumenter kunne ikke verifiseres',
  'unverified.why':
    'Revisjonssporet fulgte med hvert dokument, som ved import eller gjenoppretting, så Sanitys historikk viser ikke hvem som skrev oppføringene. Hvis dette var ventet, trenger du ikke å gjøre noe.',
  'quorum-lost_one':
    'Fasen {{stage}} i arbeidsflyten «{{title}}» krever én godkjenning, og ingen kan gi den',
  'quorum-lost_other':
    'Fasen {{stage}} i arbeidsflyten «{{title}}» krever {{count}} godkjenninger, men kan bare få {{possible}}',
  'quorum-lost.roles':
    'Hver av rollene må ha sin egen person, og det er for få personer med rollen {{roles}}.',
  'publish-failed': '«{{title}}» kunne ikke publiseres',
  'review': 'Gjennomgå dokumentet',
  'open': 'Åpne i Studio',
  'recipients': 'Til: {{names}}',

  'review.intro': '{{reviewer}}, dette dokumentet venter på din godkjenning ({{stage}}).',
  'review.submitted-by': '{{name}} sendte det inn.',
  'review.attachment': 'Vedlegg: {{name}}',
  'review.preview': 'Se det på nettstedet',
  'review.changes': 'Hva er endret',
  'review.comments-unknown':
    'Teamets kommentarer kunne ikke telles, så noen kan fortsatt være åpne.',
  'review.comments_one': 'Teamet har én kommentar som ikke er løst ennå.',
  'review.comments_other': 'Teamet har {{count}} kommentarer som ikke er løst ennå.',
  'review.new': 'Et nytt dokument',
  'review.fingerprint':
    'Svaret ditt gjelder nøyaktig dette innholdet, som har fingeravtrykket {{fingerprint}}.',
  'review.takes-down': 'Dette tar siden ned fra nettstedet når utgivelsen publiseres.',
  'review.no-changes': 'Ingenting som må gjennomgås, skiller seg fra det som er publisert.',
  'review.parts': 'Tilhørende deler',
  'review.parts.hint':
    'Disse ble sendt til gjennomgang sammen med dokumentet. Svaret ditt gjelder også hver del det er krysset av for.',
  'review.part.include': 'Svar også for «{{title}}»',
  'review.part.new': 'Dette er et nytt dokument.',
  'review.parts.unreviewed':
    'Dokumentet refererer også til upublisert innhold i {{titles}}. Det innholdet har ingen arbeidsflyt, så ingen gjennomgår det, og svaret ditt gjelder ikke for det.',
  'review.parts.changed':
    'En av delene er redigert eller flyttet etter at du åpnet denne siden, så ingenting ble endret. Les siden på nytt.',
  'review.parts.failed': 'Svaret ditt ble ikke gjeldende for «{{title}}». {{why}}',
  'review.reason': 'Kommentar, eller hva som må endres',
  'review.approve': 'Godkjenn',
  'review.request-changes': 'Be om endringer',
  'review.unreadable': 'Svaret ditt kunne ikke leses, eller det var for langt. Prøv igjen.',
  'review.approved': 'Godkjent',
  'review.approved.more': 'Takk. Du kan lukke denne siden.',
  'review.changes-requested': 'Du har bedt om endringer',
  'review.changes-requested.more':
    'Dokumentet er sendt tilbake til forfatteren med kommentaren din.',
  'review.answered': 'Du har allerede svart',
  'review.answered.more': 'Ingenting mer er endret.',
  'review.invalid': 'Denne lenken er ikke gyldig',
  'review.invalid.more': 'Åpne den fra e-posten på nytt, og sjekk at hele lenken ble kopiert.',
  'review.expired': 'Denne lenken er utløpt',
  'review.expired.more':
    'Hvis dokumentet fortsatt trenger din godkjenning, får du en ny lenke i neste påminnelse.',
  'review.outdated': 'Denne lenken er utdatert',
  'review.outdated.more':
    'Dokumentet er redigert eller flyttet etter at lenken ble sendt. Ingenting ble endret. Hvis det fortsatt trenger din godkjenning, får du en ny lenke.',
  'review.not-allowed': 'Du kan ikke gjennomgå dette dokumentet',
  'review.not-allowed.more':
    'Rollen din er endret etter at denne lenken ble sendt. Ingenting ble endret.',
  'review.failed': 'Det gikk ikke',
  'review.failed.more': 'Åpne lenken igjen om litt for å se om svaret ditt kom frem.',

  'many_one': 'Én oppdatering fra arbeidsflyten',
  'many_other': '{{count}} oppdateringer fra arbeidsflyten',
  'many.violations_one': 'Overvåkingen har funnet et problem med ett dokument',
  'many.violations_other': 'Overvåkingen har funnet problemer med {{count}} dokumenter',
  'violation.record-lost': 'En del av historikken til «{{title}}» har gått tapt',
  'violation.taken-down': '«{{title}}» ble tatt ned av noen som ikke har lov til det',
  'violation': '«{{title}}» er publisert uten å ha fullført arbeidsflyten',
  'violation.self-approval': 'Vedkommende hadde selv sendt inn dokumentet.',
  'violation.entry': 'Oppføringen fra {{time}} i navnet til {{user}} bryter reglene: {{refusal}}',
  'violation.wrong-stage':
    'Det er publisert, men står i fasen {{stage}}, som ikke tillater publisering.',
  'reminder_one': 'Ett dokument venter på deg',
  'reminder_other': '{{count}} dokumenter venter på deg',

  'reminder.item_one': '«{{title}}» har ventet i én dag ({{stage}})',
  'reminder.item_other': '«{{title}}» har ventet i {{count}} dager ({{stage}})',
  'reminder.overdue_one': '«{{title}}» er forsinket og har ventet i én dag ({{stage}})',
  'reminder.overdue_other': '«{{title}}» er forsinket og har ventet i {{count}} dager ({{stage}})',
  'reminder.confirmation_one': '«{{title}}» har ventet i én dag på at endringene blir bekreftet',
  'reminder.confirmation_other':
    '«{{title}}» har ventet i {{count}} dager på at endringene blir bekreftet',
  'reminder.changes_one': '«{{title}}» har ventet i én dag på endringene det ble bedt om',
  'reminder.changes_other':
    '«{{title}}» har ventet i {{count}} dager på endringene det ble bedt om',
  'reminder.unpublishing_one':
    'Forespørselen om å avpublisere «{{title}}» har ventet på svar i én dag',
  'reminder.unpublishing_other':
    'Forespørselen om å avpublisere «{{title}}» har ventet på svar i {{count}} dager',
  'reminder.second-look_one':
    '«{{title}}» hoppet over gjennomgangen og har ventet i én dag på at noen ser over det',
  'reminder.second-look_other':
    '«{{title}}» hoppet over gjennomgangen og har ventet i {{count}} dager på at noen ser over det',
  'reminder.restart_one':
    '«{{title}}» har ventet i én dag på å bli startet på nytt, fordi fasen {{stage}} ikke finnes lenger',
  'reminder.restart_other':
    '«{{title}}» har ventet i {{count}} dager på å bli startet på nytt, fordi fasen {{stage}} ikke finnes lenger',
  'reminder.check_one': '«{{title}}» er ikke kontrollert på én dag. Er innholdet fortsatt riktig?',
  'reminder.check_other':
    '«{{title}}» er ikke kontrollert på {{count}} dager. Er innholdet fortsatt riktig?',
  'reminder.deadline': '«{{title}}» er ikke publisert ennå ({{stage}})',
  'reminder.deadline-near': '{{item}}. Det skal være publisert senest {{day}}',
  'reminder.deadline-missed': '{{item}}. Det skulle vært publisert senest {{day}}',
  'reminder.today': '«{{title}}» har ventet i under én dag ({{stage}})',
  'reminder.escalated':
    '{{item}}. For få av dem som skulle fulgt det opp, er til stede: De har forlatt prosjektet eller er borte',
  'reminder.and': '{{item}}. {{more}}',
  'reminder.more_one': 'Ett dokument til venter.',
  'reminder.more_other': '{{count}} dokumenter til venter.',
}
