export default {
  'refusal.stage-not-publishable':
    'Kan ikke publisere: Dokumentet må komme til fasen {{stages}}. Nå er det i fasen {{stage}}.',
  'refusal.no-publishable-stage':
    'Kan ikke publisere: Dokumentet må komme til en fase som tillater publisering, og arbeidsflyten har ingen slik fase.',
  'refusal.stranded':
    'Dette dokumentet er i fasen «{{slug}}», som ikke finnes i arbeidsflyten. Start dokumentet på nytt for å fortsette.',
  'refusal.damaged-field':
    'Feltet «{{field}}» i dette dokumentet er skadet: Det må være en liste. Be en utvikler om å reparere eller fjerne det.',
  'refusal.other-workflow':
    'Kan ikke publisere: Dokumentet må komme til slutten av arbeidsflyten «{{title}}», som nå gjelder for det.',
  'refusal.never-signed-off':
    'Dette innholdet er ikke gjennomgått ennå. Send det til gjennomgang før du publiserer det.',
  'refusal.changed-since-approval':
    'Dette dokumentet er endret etter at det ble godkjent. Det må gjennomgås på nytt før det kan publiseres.',
  'refusal.changed-fields':
    'Endringene er i {{fields}}. Hvis en publiseringshandling fyller ut et felt selv, fører du opp feltet under «Felt som ikke trenger gjennomgang» (ignoreFields) i arbeidsflyten.',
  'refusal.role-to-enter':
    'Bare de som har rollen {{roles}}, kan flytte et dokument til {{stage}}.',
  'refusal.role-to-leave': 'Bare de som har rollen {{roles}}, kan ta et dokument ut av {{stage}}.',
  'refusal.approvals-missing_one': 'Fasen {{stage}} mangler fortsatt én godkjenning.',
  'refusal.approvals-missing_other': 'Fasen {{stage}} mangler fortsatt {{count}} godkjenninger.',
  'refusal.roles-missing': 'Fasen {{stage}} mangler fortsatt godkjenning fra {{roles}}.',
  'refusal.self-approval': 'Du sendte inn dette dokumentet, så noen andre må gjennomgå det.',
  'refusal.not-named':
    'En robot eller gjest kan bare gjennomgå i fasen {{stage}} hvis vedkommende er oppført i en av rollene der.',
  'refusal.role-to-review': 'Bare de som har rollen {{roles}}, kan gjennomgå i fasen {{stage}}.',
  'refusal.edits-unconfirmed':
    'Dette dokumentet ble redigert etter at det ble sendt inn. Innsenderen må bekrefte endringene før det forlater fasen {{stage}}.',
  'refusal.submitter-confirms':
    'Bare den som har sendt inn dette dokumentet, kan bekrefte endringene.',
  'refusal.stage-missed':
    'Kan ikke publisere: Dokumentet må først innom fasen {{stage}}, som ble hoppet over, men nå gjelder.',
  'refusal.stage-owed':
    'Dette dokumentet er endret etter at det gikk gjennom fasen {{stage}}, så det må tilbake dit.',
  'refusal.approvals-void':
    'Dette innholdet er ikke godkjent i fasen {{stage}}, så det må tilbake dit.',
  'refusal.not-admitted':
    'Noen med rollen {{roles}} må fortsatt flytte dette innholdet til {{stage}}.',
  'refusal.invalid-document': 'Rett valideringsfeilene før du flytter til {{stage}}.',
  'refusal.tasks-open_one':
    'Fasen {{stage}} har én obligatorisk oppgave som ikke er fullført ennå.',
  'refusal.tasks-open_other':
    'Fasen {{stage}} har {{count}} obligatoriske oppgaver som ikke er fullført ennå.',
  'refusal.tasks-unavailable':
    'Oppgavene i fasen {{stage}} kunne ikke leses, så de regnes ikke som fullført.',
  'refusal.tasks-withheld':
    'Du har ikke tillatelse til å lese oppgavene i fasen {{stage}}. Be en administrator om å gi rollen din rettigheten {{grant}}.',
  'refusal.role-to-override':
    'Bare de som har rollen {{roles}}, kan overstyre de åpne oppgavene i fasen {{stage}}.',
  'refusal.no-override': 'Ingen kan overstyre de åpne oppgavene i fasen {{stage}}.',
  'refusal.comments-open_one':
    'Én kommentar er fortsatt åpen. Den må løses før dokumentet forlater fasen {{stage}}.',
  'refusal.comments-open_other':
    '{{count}} kommentarer er fortsatt åpne. De må løses før dokumentet forlater fasen {{stage}}.',
  'refusal.role-to-pass-comments':
    'Bare de som har rollen {{roles}}, kan overstyre de åpne kommentarene i fasen {{stage}}.',
  'refusal.comments-unavailable':
    'Fasen {{stage}} krever at kommentarene er løst, og de kunne ikke leses.',
  'refusal.comments-off':
    'Fasen {{stage}} krever at kommentarene er løst, men kommentarer er slått av. Be en administrator om å slå dem på eller endre arbeidsflyten.',
  'refusal.comments-elsewhere':
    'Fasen {{stage}} krever at kommentarene er løst, men Studio lagrer dem et sted der arbeidsflyten ikke kan lese dem (beta.comments.v2).',
  'refusal.request-open':
    'Noen har bedt om at dette dokumentet avpubliseres, og forespørselen forsvinner hvis du forkaster. Noen med rollen {{roles}} må svare på den først.',
  'refusal.role-to-unpublish':
    'Bare de som har rollen {{roles}}, kan ta ned et publisert dokument. Velg «Be om avpublisering» for å spørre dem.',
  'refusal.locked':
    'Redigering er låst i fasen {{stage}}, så dette innholdet kan ikke endres eller forkastes.',
  'refusal.live-changed':
    'Det publiserte dokumentet er endret etter at arbeidet med denne kopien begynte. Publisering ville overskrive endringene i {{fields}}.',
  'refusal.live-would-be-lost':
    'Det publiserte dokumentet har endringer som mangler i utkastet eller versjonen, og de ville gå tapt ved avpublisering. Forkast den kopien først, eller velg «Overskriv».',
  'refusal.live-trail-changed_one':
    'Det publiserte dokumentet har en oppføring i revisjonssporet som mangler i denne kopien. Den ville gå tapt ved publisering.',
  'refusal.live-trail-changed_other':
    'Det publiserte dokumentet har {{count}} oppføringer i revisjonssporet som mangler i denne kopien. De ville gå tapt ved publisering.',
  'refusal.no-workflow':
    'Ingen publisert arbeidsflyt gjelder for dette dokumentet av typen «{{type}}».',
  'refusal.invalid-definition': 'Arbeidsflyten «{{title}}» kan ikke brukes: {{problem}}.',
  'refusal.invalid-filter': 'Filteret i arbeidsflyten «{{title}}» kan ikke evalueres.',
  'refusal.competing-definitions':
    'Både arbeidsflyten «{{first}}» og «{{second}}» gjelder for dette dokumentet. Gi en av dem høyere prioritet.',
  'refusal.definitions-unavailable':
    'Arbeidsflytene kunne ikke lastes inn, så flytting og publisering er satt på vent: {{error}}',
  'refusal.definition-withheld':
    'Du har ikke tillatelse til å lese arbeidsflyten for dette dokumentet, så det kan ikke publiseres.',
  'refusal.mistyped-type':
    'Arbeidsflyten «{{title}}» gjelder «{{given}}», som trolig skulle vært «{{type}}». Rett dokumenttypen i arbeidsflyten.',
  'refusal.studio-changed':
    'Handlingene i arbeidsflyten er slått av fordi Studio er nyere enn arbeidsflytutvidelsen. Be en utvikler om å oppdatere sanity-plugin-workflows.',
  'refusal.unknown-request':
    'Studio ba om noe som arbeidsflytutvidelsen ikke kjenner til ennå, så ingenting ble endret. Be en utvikler om å oppdatere sanity-plugin-workflows.',
  'refusal.variant':
    'En variant kan ikke gå gjennom en arbeidsflyt, så den kan ikke publiseres så lenge dokumenttypen har en.',
  'refusal.proposal':
    'Disse endringene er bare foreslått. Godta dem inn i et utkast eller en utgivelse for å få dem gjennomgått.',
  'refusal.unknown-task': 'Sjekklisten i fasen {{stage}} har ikke punktet «{{task}}».',
  'refusal.unknown-role': 'Denne arbeidsflyten har ikke rollen «{{role}}».',
  'refusal.unknown-stage': 'Denne arbeidsflyten har verken fasen eller sidesporet «{{slug}}».',
  'refusal.already-there': 'Dokumentet er allerede i fasen {{stage}}.',
  'refusal.already-approved': 'Du har allerede godkjent dette innholdet.',
  'refusal.nothing-to-do': 'Det er ingenting å endre.',
  'refusal.forward-only':
    'Denne arbeidsflyten går bare fremover, så dokumentet kan ikke gå tilbake til en tidligere fase.',
  'refusal.reason-required': 'Du må oppgi en begrunnelse.',
  'refusal.bad-link': 'Et vedlegg må være en http- eller https-lenke på høyst {{max}} tegn.',
  'refusal.reason-too-long':
    'En begrunnelse eller merknad kan ha høyst {{max}} tegn, og denne har {{length}}.',
  'refusal.jump-refused':
    'Dette dokumentet er endret etter at det ble godkjent, så det kan ikke gå rett tilbake til {{stage}}. Det må gjennom de tidligere fasene på nytt.',
  'refusal.return-first':
    'Fra {{offRamp}} kan dette dokumentet bare gå tilbake til {{stage}} eller en tidligere fase.',
  'refusal.no-review-here': '{{stage}} er ikke en fase der dokumenter gjennomgås.',
  'refusal.not-earlier': 'Et dokument kan bare sendes tilbake til en fase før {{stage}}.',
  'refusal.role-to-bypass':
    'Bare de som har rollen {{roles}}, kan publisere uten gjennomgang eller migrere innhold.',
  'refusal.no-bypass':
    'I denne arbeidsflyten kan ingen publisere uten gjennomgang eller migrere innhold.',
  'refusal.second-person':
    'Du kan ikke merke dette som sett. Det må gjøres av en godkjenner som ikke publiserte det.',
  'refusal.not-live': 'Dette dokumentet er ikke publisert.',
  'refusal.already-asked': 'Det er allerede bedt om avpublisering.',
  'refusal.no-restart': 'Dette dokumentet trenger ikke å startes på nytt.',
  'refusal.taken-down':
    '{{user}} tok det ned {{time}}, noe bare de som har rollen {{roles}}, har lov til.',
  'refusal.invalid-date':
    '«{{value}}» er ikke en dato. Skriv år, måned og dag, for eksempel 2027-03-14.',
  'refusal.date-passed': 'Den dagen, {{value}}, er allerede passert.',
  'refusal.unknown-zone': '«{{value}}» er ikke en tidssone. Bruk et navn som Europe/Oslo.',
  'refusal.unfit-deputy':
    'Velg en annen stedfortreder, som er medlem av prosjektet og kan redigere.',
  'refusal.no-page-checks': 'Denne arbeidsflyten tar ikke opp publiserte sider til kontroll.',
  'refusal.role-to-check':
    'Bare de som har rollen {{roles}}, kan bekrefte at denne siden fortsatt er riktig.',
  'refusal.record-deleted':
    '{{user}} slettet dokumentets private protokoll {{time}}. Kjør «npx sanity-plugin-workflows doctor --mend» snart, mens den fortsatt finnes i Sanitys historikk.',
  'refusal.record-shortened_one':
    '{{user}} fjernet en oppføring fra dokumentets private protokoll {{time}}. Kjør «npx sanity-plugin-workflows doctor --mend» snart, mens den fortsatt finnes i Sanitys historikk.',
  'refusal.record-shortened_other':
    '{{user}} fjernet {{count}} oppføringer fra dokumentets private protokoll {{time}}. Kjør «npx sanity-plugin-workflows doctor --mend» snart, mens de fortsatt finnes i Sanitys historikk.',
  'refusal.record-incomplete':
    'Tidligere runder mangler i dokumentets private protokoll, og Sanitys historikk viser ikke hvorfor. De kan importeres fra en sikkerhetskopi.',
  'refusal.forged': 'En oppføring i navnet til {{named}} ble skrevet av {{author}}.',
  'refusal.tampered': '{{author}} endret, flyttet om på eller fjernet oppføringer {{time}}.',
  'refusal.not-verified':
    'Gjennomgangen kunne ikke verifiseres fordi Sanitys historikk ikke viser hele. Start en ny runde.',
  'refusal.wound-back':
    'Dette utkastet er en tidligere tilstand av et utkast som ble sendt tilbake eller forkastet. Start en ny runde.',
  'refusal.not-by-the-rules':
    'Oppføringen i revisjonssporet fra {{time}} stemmer ikke med reglene og rollene som serveren kjenner, så den kunne ikke verifiseres. Start en ny runde.',
  'refusal.not-reviewed':
    'Automatisk publisering forutsetter at «Krev gjennomgang av endringer» er slått på i arbeidsflyten.',
  'refusal.was-taken-down':
    'Dette dokumentet ble tatt ned etter at det ble godkjent. Start en ny runde, eller åpne det og publiser det selv.',
  'refusal.other-workflow-live':
    'Det publiserte dokumentet følger arbeidsflyten «{{title}}», så dette må publiseres av noen som kan publisere.',
  'refusal.other-type': 'Det publiserte dokumentet med denne ID-en er av en annen type.',
  'refusal.unrecorded-status':
    'Revisjonssporet viser ikke at noen har flyttet dette dokumentet til {{stage}}.',
  'refusal.not-found': 'Det finnes ikke noe dokument av den typen med ID-en «{{id}}».',
  'refusal.in-release': 'Denne versjonen publiseres sammen med utgivelsen sin.',
  'refusal.invalid-to-publish': 'Rett valideringsfeilene før du publiserer.',
  'refusal.no-draft': 'Det finnes ikke noe utkast å publisere.',
  'refusal.marked-to-unpublish':
    'Denne kopien er merket for å avpublisere siden, og kan derfor ikke publiseres. Forkast den, eller be en utvikler om å fjerne merket (_system.delete).',
  'refusal.edited-and-published':
    'Denne endringen kan ikke lagres og publiseres i ett trinn, fordi ingen har gjennomgått den.',
  'refusal.changed-meanwhile': 'Innholdet ble endret mens du behandlet det. Les det på nytt først.',
  'refusal.document-too-large': 'Dokumentet er for stort til å lagres.',
  'refusal.moved-meanwhile':
    'Dokumentet ble flyttet til {{stage}} i mellomtiden, så ingenting ble endret.',
  'refusal.busy':
    'Dokumentet ble stadig endret under lagringen, så ingenting ble lagret. Prøv igjen.',
  'refusal.still-referenced':
    'Andre dokumenter refererer til dette, så det kan ikke avpubliseres. Ingenting ble endret.',
  'refusal.refers-to-unpublished':
    'Dette dokumentet refererer til et dokument som ikke er publisert. Publiser det andre først.',
  'refusal.waits-for-part':
    'Dette dokumentet publiseres sammen med «{{title}}», som ikke er klart ennå.',
  'refusal.too-many-parts':
    'En side kan ta med seg høyst {{max}} deler, og denne har flere. Publiser noen av dem først, eller bruk en utgivelse.',
  'refusal.forbidden': 'Du har ikke tillatelse til å gjøre denne endringen.',
  'refusal.record-forbidden':
    'Ingenting ble endret, fordi det ikke går an å skrive til den private protokollen. Rollen din trenger rettighetene create og update på utkast av typen «{{type}}».',
  'refusal.record-withheld':
    'Den private protokollen kan ikke leses. Rollen din trenger rettigheten read på utkast av typen «{{type}}».',
  'refusal.missing-grant':
    'Du har ikke tillatelse til å gjøre dette. Be en administrator om å gi rollen din rettigheten {{grant}}.',
  'refusal.signed-out': 'Økten er utløpt. Logg inn på nytt, og prøv igjen.',

  'change.added': 'Lagt til',
  'change.removed': 'Fjernet',
  'change.moved': 'Flyttet hit fra plass {{position}}',
  'change.item': 'Element {{position}}',
  'change.unchanged_one': 'Ett element til er uendret',
  'change.unchanged_other': '{{count}} elementer til er uendret',
  'change.internal': 'Teksten er den samme som før. Bare måten den er lagret på, er endret.',
  'change.true': 'Ja',
  'change.false': 'Nei',
  'change.no-value': 'Ingen verdi',
  'change.no-text': 'Ingen tekst',
  'change.no-items': 'Ingen elementer',
  'change.no-fields': 'Ingen felt',
  'change.no-type': 'Ingen type',
  'change.no-words': 'Et tomt avsnitt',
  'change.was': 'Før: {{format}}',
  'change.style.normal': 'vanlig tekst',
  'change.style.heading': 'overskrift {{level}}',
  'change.style.blockquote': 'sitat',
  'change.list.bullet': '{{style}}, i en punktliste på nivå {{level}}',
  'change.list.number': '{{style}}, i en nummerert liste på nivå {{level}}',
  'change.list.other': '{{style}}, i en liste av typen «{{list}}» på nivå {{level}}',
  'change.struck-out': 'gjennomstreket',
  'change.before': 'Før',
  'change.after': 'Nå',
  'change.picture': 'Bilde',
  'change.crop': 'Beskjæringen er endret',
  'change.hotspot': 'Fokuspunktet er endret',
  'change.crop.new': 'Det er beskåret',
  'change.hotspot.new': 'Det har et fokuspunkt',
  'change.missing': 'finnes ikke i dette datasettet',
  'change.field.href': 'Adresse',
  'change.field.alt': 'Alternativ tekst',
  'change.field.type': 'Type',
  'change.field.key': 'Nøkkel',
  'change.field.ref': 'Refererer til',
  'change.field.markDefs': 'Lenker og annotasjoner',
}
