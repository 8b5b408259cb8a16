export default {
  'moved': '{{actor}} hat „{{title}}“ nach {{stage}} verschoben',
  'approval-needed': '„{{title}}“ wartet auf Freigabe ({{stage}})',
  'confirmation-needed':
    '„{{title}}“ wurde bearbeitet, nachdem Sie es eingereicht haben, und braucht Ihre Bestätigung',
  'confirmation-needed.escalated':
    '„{{title}}“ wurde nach dem Einreichen bearbeitet, und wer es eingereicht hat, ist ausgeschieden oder abwesend. Fordern Sie Änderungen an, damit es jemand anderes einreichen kann',
  'approved': '{{actor}} hat „{{title}}“ freigegeben ({{stage}})',
  'changes-requested': '{{actor}} hat Änderungen an „{{title}}“ angefordert',
  'off-ramp': '{{actor}} hat „{{title}}“ nach {{stage}} verschoben',
  'override': '{{actor}} hat die offenen Aufgaben von „{{title}}“ übergangen',
  'override.comments': '{{actor}} hat die offenen Kommentare zu „{{title}}“ übergangen',
  'link-renewed': '„{{title}}“ wurde bearbeitet. Hier ist ein neuer Link zur Prüfung',
  'missing-roles': 'Es fehlt noch die Freigabe von {{roles}}.',
  'open-threads_one': 'Ein Kommentar dazu ist noch offen.',
  'open-threads_other': '{{count}} Kommentare dazu sind noch offen.',
  'assigned': '{{actor}} hat {{assignee}} bei „{{title}}“ die Rolle {{role}} zugewiesen',
  'published': '{{actor}} hat „{{title}}“ veröffentlicht',
  'replaced':
    '{{actor}} hat „{{title}}“ ersetzt. Es ist wieder in {{stage}} und muss erneut geprüft werden',
  'bypass':
    '{{actor}} hat „{{title}}“ ohne Prüfung online gehen lassen. Bitte sehen Sie es sich an',
  'task-assigned': 'Sie haben eine Aufgabe zu „{{title}}“ ({{stage}})',
  'publishing-needed': '„{{title}}“ ist freigegeben und muss noch veröffentlicht werden',
  'approval-voided':
    '„{{title}}“ wurde nach der Freigabe durch {{actor}} bearbeitet. Diese Freigabe zählt deshalb nicht mehr',
  'unpublishing-requested': '{{actor}} beantragt, „{{title}}“ offline zu nehmen',
  'unpublishing-declined': '{{actor}} hat es abgelehnt, „{{title}}“ offline zu nehmen',
  'unpublished': '{{actor}} hat „{{title}}“ wie beantragt offline genommen',
  'unpublished.anonymous': '„{{title}}“ wurde wie beantragt offline genommen',
  'escalated':
    'Sie erhalten diese Nachricht, weil zu wenige der Zuständigen da sind. Diese haben das Projekt verlassen oder sind abwesend.',
  'unverified_one': 'Die Prüfung eines veröffentlichten Dokuments konnte nicht verifiziert werden',
  'unverified_other':
    'Die Prüfungen von {{count}} veröffentlichten Dokumenten konnten nicht verifiziert werden',
  'unverified.why':
    'Jedes kam mit seinem Audit-Trail, wie bei einem Import oder einer Wiederherstellung. Der Verlauf von Sanity zeigt deshalb nicht, wer die Einträge geschrieben hat. Wenn Sie das erwartet haben, ist nichts zu tun.',
  'quorum-lost_one':
    '{{stage}} im Workflow „{{title}}“ braucht eine Freigabe, und niemand kann sie erteilen',
  'quorum-lost_other':
    '{{stage}} im Workflow „{{title}}“ braucht {{count}} Freigaben und kann nur {{possible}} bekommen',
  'quorum-lost.roles':
    'Jede ihrer Rollen braucht eine andere Person, und es gibt zu wenige Personen mit der Rolle {{roles}}.',
  'publish-failed': '„{{title}}“ konnte nicht veröffentlicht werden',
  'review': 'Jetzt prüfen',

  'review.intro': '{{reviewer}}, dieses Dokument wartet auf Ihre Freigabe ({{stage}}).',
  'review.submitted-by': '{{name}} hat es eingereicht.',
  'review.attachment': 'Anhang: {{name}}',
  'review.preview': 'Auf der Website ansehen',
  'review.changes': 'Was sich geändert hat',
  'review.comments-unknown':
    'Die Kommentare des Teams konnten nicht gezählt werden. Es können also noch welche offen sein.',
  'review.comments_one': 'Ein Kommentar des Teams ist noch nicht gelöst.',
  'review.comments_other': '{{count}} Kommentare des Teams sind noch nicht gelöst.',
  'review.new': 'Ein neues Dokument',
  'review.fingerprint':
    'Ihre Antwort gilt für genau diesen Inhalt mit dem Fingerabdruck {{fingerprint}}.',
  'review.takes-down':
    'Damit wird die Seite von der Website genommen, sobald ihr Release veröffentlicht wird.',
  'review.no-changes': 'Nichts, was geprüft werden muss, weicht vom veröffentlichten Inhalt ab.',
  'review.reason': 'Kommentar, oder was geändert werden soll',
  'review.approve': 'Freigeben',
  'review.request-changes': 'Änderungen anfordern',
  'review.unreadable':
    'Ihre Antwort konnte nicht gelesen werden oder war zu lang. Versuchen Sie es noch einmal.',
  'review.approved': 'Freigegeben',
  'review.approved.more': 'Vielen Dank. Sie können diese Seite schließen.',
  'review.changes-requested': 'Änderungen angefordert',
  'review.changes-requested.more':
    'Das Dokument ist mit Ihrem Kommentar an die Person zurückgegangen, die es verfasst hat.',
  'review.answered': 'Sie haben bereits geantwortet',
  'review.answered.more': 'Es wurde nichts weiter geändert.',
  'review.invalid': 'Dieser Link ist ungültig',
  'review.invalid.more':
    'Öffnen Sie ihn noch einmal aus der E-Mail, und achten Sie darauf, dass er vollständig kopiert wurde.',
  'review.expired': 'Dieser Link ist abgelaufen',
  'review.expired.more':
    'Wenn das Dokument Ihre Freigabe noch braucht, enthält die nächste Erinnerung einen neuen Link.',
  'review.outdated': 'Dieser Link ist veraltet',
  'review.outdated.more':
    'Das Dokument wurde seit dem Versand bearbeitet oder verschoben. Es wurde nichts geändert. Wenn es Ihre Freigabe noch braucht, erhalten Sie einen neuen Link.',
  'review.not-allowed': 'Sie können dieses Dokument nicht prüfen',
  'review.not-allowed.more':
    'Ihre Rolle hat sich seit dem Versand dieses Links geändert. Am Dokument wurde nichts geändert.',
  'review.failed': 'Das hat nicht geklappt',
  'review.failed.more':
    'Öffnen Sie den Link gleich noch einmal, um zu sehen, ob Ihre Antwort angekommen ist.',

  'many_one': 'Eine Neuigkeit im Workflow',
  'many_other': '{{count}} Neuigkeiten im Workflow',
  'many.violations_one': 'Die Überwachung hat bei einem Dokument ein Problem gefunden',
  'many.violations_other': 'Die Überwachung hat bei {{count}} Dokumenten Probleme gefunden',
  'violation.record-lost': 'Ein Teil des Verlaufs von „{{title}}“ ist verloren gegangen',
  'violation.taken-down': '„{{title}}“ wurde von jemandem offline genommen, der das nicht darf',
  'violation': '„{{title}}“ ist veröffentlicht, ohne seinen Workflow durchlaufen zu haben',
  'violation.self-approval': 'Die Person hatte das Dokument selbst eingereicht.',
  'violation.entry':
    'Der Eintrag vom {{time}} im Namen von {{user}} verstößt gegen die Regeln: {{refusal}}',
  'violation.wrong-stage':
    'Es ist veröffentlicht, steht aber in {{stage}}, wo Veröffentlichen nicht erlaubt ist.',
  'reminder_one': 'Ein Dokument wartet auf Sie',
  'reminder_other': '{{count}} Dokumente warten auf Sie',

  'reminder.item_one': '„{{title}}“ wartet seit einem Tag ({{stage}})',
  'reminder.item_other': '„{{title}}“ wartet seit {{count}} Tagen ({{stage}})',
  'reminder.overdue_one': '„{{title}}“ ist überfällig und wartet seit einem Tag ({{stage}})',
  'reminder.overdue_other':
    '„{{title}}“ ist überfällig und wartet seit {{count}} Tagen ({{stage}})',
  'reminder.confirmation_one':
    '„{{title}}“ wartet seit einem Tag auf die Bestätigung der Änderungen',
  'reminder.confirmation_other':
    '„{{title}}“ wartet seit {{count}} Tagen auf die Bestätigung der Änderungen',
  'reminder.changes_one': '„{{title}}“ wartet seit einem Tag auf die angeforderten Änderungen',
  'reminder.changes_other':
    '„{{title}}“ wartet seit {{count}} Tagen auf die angeforderten Änderungen',
  'reminder.unpublishing_one':
    'Der Antrag, „{{title}}“ offline zu nehmen, wartet seit einem Tag auf eine Antwort',
  'reminder.unpublishing_other':
    'Der Antrag, „{{title}}“ offline zu nehmen, wartet seit {{count}} Tagen auf eine Antwort',
  'reminder.second-look_one':
    '„{{title}}“ hat die Prüfung übersprungen und wartet seit einem Tag darauf, dass es sich jemand ansieht',
  'reminder.second-look_other':
    '„{{title}}“ hat die Prüfung übersprungen und wartet seit {{count}} Tagen darauf, dass es sich jemand ansieht',
  'reminder.restart_one':
    '„{{title}}“ wartet seit einem Tag auf einen Neustart, weil es die Phase {{stage}} nicht mehr gibt',
  'reminder.restart_other':
    '„{{title}}“ wartet seit {{count}} Tagen auf einen Neustart, weil es die Phase {{stage}} nicht mehr gibt',
  'reminder.check_one': '„{{title}}“ wurde seit einem Tag nicht kontrolliert. Stimmt es noch?',
  'reminder.check_other':
    '„{{title}}“ wurde seit {{count}} Tagen nicht kontrolliert. Stimmt es noch?',
  'reminder.deadline': '„{{title}}“ ist noch nicht veröffentlicht ({{stage}})',
  'reminder.deadline-near': '{{item}}. Es soll bis {{day}} online sein',
  'reminder.deadline-missed': '{{item}}. Es hätte bis {{day}} online sein sollen',
  'reminder.today': '„{{title}}“ wartet seit weniger als einem Tag ({{stage}})',
  'reminder.escalated':
    '{{item}}. Zu wenige der Zuständigen sind da: Die übrigen sind ausgeschieden oder abwesend',
  'reminder.and': '{{item}}. {{more}}',
  'reminder.more_one': 'Ein weiteres Dokument wartet.',
  'reminder.more_other': '{{count}} weitere Dokumente warten.',

  'open': 'Im Studio öffnen',
  'recipients': 'Für: {{names}}',
  'with-parts': 'Seine Bestandteile sind mitgegangen.',
  'review.parts': 'Bestandteile',
  'review.parts.hint':
    'Diese wurden zusammen mit dem Dokument zur Prüfung gegeben. Ihre Antwort gilt auch für jeden angekreuzten Bestandteil.',
  'review.part.include': 'Auch für „{{title}}“ antworten',
  'review.part.new': 'Dies ist ein neues Dokument.',
  'review.parts.unreviewed':
    'Es verweist außerdem auf unveröffentlichte Änderungen in {{titles}}. Dafür gibt es keinen Workflow, deshalb prüft sie niemand, und Ihre Antwort gilt nicht dafür.',
  'review.parts.changed':
    'Ein Bestandteil wurde bearbeitet oder verschoben, seit Sie diese Seite geöffnet haben. Deshalb wurde nichts geändert. Bitte lesen Sie ihn noch einmal.',
  'review.parts.failed': 'Ihre Antwort zählt nicht für „{{title}}“. {{why}}',
}
