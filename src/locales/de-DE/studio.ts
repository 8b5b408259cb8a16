export default {
  'path.label': 'Phasen des Workflows',
  'path.off-ramps': 'Nebenphasen',
  'path.loading': 'Der Workflow wird geladen',
  'path.done': '{{stage}}, erledigt',
  'path.current': '{{stage}}, aktuelle Phase',
  'path.coming': '{{stage}}, steht bevor',
  'path.skipped': '{{stage}}, übersprungen',
  'path.off-ramp': '{{stage}}, Nebenphase',

  'move-to': 'Nach {{stage}} verschieben',
  'lock': 'In dieser Phase ist die Bearbeitung gesperrt.',
  'failure':
    'Das ist nicht angekommen. Prüfen Sie Ihre Verbindung, und versuchen Sie es noch einmal. ({{error}})',
  'failure.title': 'Das hat nicht geklappt',
  'validation.not-ready': 'Noch nicht bereit zum Veröffentlichen',
  'tracker.failed':
    'Das Dokument ist veröffentlicht, aber sein Verlauf wurde nicht aktualisiert. {{failure}}',
  'structure.title': '{{type}} nach Phase',
  'restore.confirm':
    'Diesen Inhalt wiederherstellen? Die Phase und der Audit-Trail bleiben, wie sie jetzt sind.',
  'restore.locked': 'Die Bearbeitung ist gesperrt, deshalb kann nichts wiederhergestellt werden.',

  'dialog.cancel': 'Abbrechen',
  'dialog.note': 'Notiz (optional)',
  'dialog.note-hint': 'Wird im Audit-Trail gespeichert.',
  'dialog.note-hint-tasks':
    'Wird im Audit-Trail gespeichert und jeder Aufgabe als Kommentar hinzugefügt.',
  'dialog.reason': 'Begründung',
  'dialog.reason-hint': 'Erforderlich. Wird im Audit-Trail gespeichert.',
  'dialog.new-tasks': 'Aufgaben in dieser Phase',
  'dialog.unpublishes':
    'Das Dokument wird offline genommen. Sein Inhalt bleibt als Entwurf erhalten.',
  'dialog.gated': 'Erledigen Sie zuerst die Aufgaben in {{stage}}',
  'dialog.override': 'Übergehen',
  'dialog.override-reason': 'Begründung für das Übergehen',

  'task.assignee': 'Zuständig für {{task}}',
  'task.unassigned': 'Nicht zugewiesen',
  'task.optional': 'Optional',
  'task.due': 'Fällig am {{date}}',
  'task.overdue': 'Überfällig seit {{date}}',
  'task.done': 'Erledigt',
  'task.open': 'Offen',
  'task.missing': 'Nicht erstellt',
  'task.unreadable': 'Nicht lesbar',

  'audit.title': 'Audit-Trail',
  'audit.close': 'Schließen',
  'audit.empty': 'Mit diesem Dokument ist noch nichts geschehen.',
  'audit.foreign':
    'Einige Einträge wurden aus einem anderen Dokument kopiert. Sie zählen hier nicht und werden deshalb nicht angezeigt.',
  'audit.round': 'Runde {{number}}',
  'audit.history': 'Verlauf ({{count}})',
  'audit.renamed': '{{former}} (jetzt {{now}})',
  'audit.older': 'Ältere Einträge anzeigen',
  'audit.export-csv': 'CSV exportieren',
  'audit.export-json': 'JSON exportieren',
  'audit.release': 'Release: {{release}}',
  'audit.replaced':
    'Dieses Dokument wurde außerhalb des Studios ersetzt und enthält die Einträge unten nicht mehr. Es muss erneut geprüft werden.',
  'audit.no-history':
    'Der Verlauf von Sanity konnte nicht gelesen werden. Eine Veröffentlichung außerhalb des Studios kann deshalb fehlen.',
  'audit.verifying': 'Diese Runde wird mit dem Verlauf von Sanity abgeglichen…',
  'audit.verified':
    'Verifiziert: Jeden Eintrag dieser Runde hat die Person geschrieben, die er nennt.',
  'audit.verified-robots':
    'Verifiziert: Jeden Eintrag dieser Runde hat die Person geschrieben, die er nennt, oder ein Robot für sie ({{robots}}).',
  'audit.not-verified': 'Nicht verifiziert.',
  'audit.gap.expired': 'Ein Teil dieser Runde ist älter als der Verlauf, den Sanity aufbewahrt.',
  'audit.gap.withheld': 'Der Verlauf von Sanity konnte nicht gelesen werden.',
  'audit.gap.arrived':
    'Die Einträge kamen mit dem Dokument, wie bei einem Import oder einer Wiederherstellung.',
  'audit.gap.unruly':
    'Ein Eintrag passt nicht zu den Regeln und Rollen des Workflows. Diese können sich seither geändert haben.',
  'audit.gap.untrusted':
    'Ein Eintrag wurde im Namen einer Person von einem Robot oder einem Konto geschrieben, das nicht mehr bekannt ist.',
  'audit.broken': 'Diese Runde ist nicht vertrauenswürdig',

  'event.publish': 'Veröffentlicht',
  'event.write': 'Hat das veröffentlichte Dokument direkt geändert',
  'event.unpublish': 'Offline genommen',
  'event.discard': 'Hat die unveröffentlichten Änderungen verworfen',
  'event.delete': 'Hat das Dokument gelöscht',
  'event.stillCorrect': 'Hat die veröffentlichte Seite kontrolliert: Sie stimmt noch',
  'event.restore': 'Hat das gelöschte Dokument wiederhergestellt',
  'event.arrive': 'Hat es nach {{to}} verschoben',
  'event.override-comments': 'Hat die offenen Kommentare übergangen ({{to}})',
  'event.open-threads_one': 'Ein Kommentar war noch offen.',
  'event.open-threads_other': '{{count}} Kommentare waren noch offen.',
  'event.remove-deadline': 'Hat die Frist entfernt',
  'event.unassign': 'Hat die Zuweisung für {{item}} aufgehoben',
  'event.badge.bypass': 'Nicht geprüft',
  'event.badge.link': 'Per Link',
  'event.badge.robot': 'Robot',
  'event.badge.override': 'Übergangen',
  'event.badge.sign-off': 'Abgenommen',
  'event.on-behalf': 'Im Auftrag von {{name}}',
  'event.start': 'Hat den Workflow in {{to}} gestartet',
  'event.restart': 'Hat in {{to}} eine neue Runde begonnen',
  'event.move': 'Hat es von {{from}} nach {{to}} verschoben',
  'event.requestChanges':
    'Hat Änderungen angefordert und es von {{from}} nach {{to}} zurückgeschickt',
  'event.withdraw':
    'Hat die Einreichung zurückgezogen und es von {{from}} nach {{to}} zurückgeholt',
  'event.approve': 'Hat es freigegeben ({{to}})',
  'event.confirm': 'Hat die Änderungen bestätigt ({{to}})',
  'event.withdrawApproval': 'Hat die eigene Freigabe zurückgezogen ({{to}})',
  'event.askAgain': 'Hat erneut um Freigabe gebeten',
  'event.assign': 'Hat {{name}} die Rolle {{item}} zugewiesen',
  'event.setDeadline': 'Hat die Frist auf den {{item}} gesetzt',
  'event.tick': 'Hat „{{item}}“ abgehakt',
  'event.untick': 'Hat den Haken bei „{{item}}“ entfernt',
  'event.override': 'Hat die offenen Aufgaben übergangen ({{to}})',
  'event.overwrite': 'Hat entschieden, Änderungen am veröffentlichten Dokument zu überschreiben',
  'event.recheck': 'Hat erneut geprüft, ob es veröffentlicht werden kann ({{to}})',
  'event.replace': 'Hat das Dokument ersetzt, sodass es erneut geprüft werden muss',
  'event.bypass': 'Hat die Prüfung übersprungen und es nach {{to}} verschoben',
  'event.acknowledge': 'Hat sich angesehen, was ohne Prüfung veröffentlicht wurde',
  'event.requestUnpublishing': 'Hat beantragt, es offline zu nehmen',
  'event.declineUnpublishing': 'Hat es abgelehnt, es offline zu nehmen',
  'event.takeDown': 'Hat das Dokument offline genommen',
  'event.migrate': 'Hat den Inhalt migriert und seine Freigaben beibehalten',
  'event.publishFailure': 'Konnte es nicht veröffentlichen',
  'event.unknown': 'Hat etwas getan, das diese Version des Plugins nicht beschreiben kann ({{to}})',

  'deadline.date': 'Frist',
  'deadline.hint':
    'Die Frist ist der Tag, bis zu dem ein Dokument online sein soll. Sie veröffentlicht nichts.',
  'deadline.confirm': 'Frist setzen',
  'deadline.remove': 'Frist entfernen',
  'deadline.past': 'Dieser Tag ist schon vorbei.',
  'deadline.title': 'Frist',
  'deadline.later': 'Die Frist endet am {{date}}.',
  'deadline.near': 'Die Frist endet bald: {{date}}.',
  'deadline.today': 'Die Frist endet heute.',
  'deadline.missed': 'Die Frist wurde verpasst: {{date}}.',
  'deadline.set': 'Frist setzen',
  'deadline.change': 'Frist ändern',
  'deadline.hint-live':
    'Der Tag, bis zu dem die nächste Änderung online sein soll. Das Setzen beginnt einen Entwurf, an der veröffentlichten Seite ändert sich nichts.',

  'check.still-correct': 'Stimmt noch',
  'check.first': 'Die erste Kontrolle der veröffentlichten Seite ist am {{due}} fällig.',
  'check.last':
    'Die veröffentlichte Seite wurde zuletzt am {{date}} kontrolliert. Die nächste Kontrolle ist am {{due}} fällig.',
  'check.due':
    'Die veröffentlichte Seite wurde seit dem {{date}} nicht kontrolliert. Die Kontrolle ist fällig.',
  'check.switch': 'Wählen Sie zur Kontrolle oben in diesem Dokument „Veröffentlicht“.',
  'check.unknown':
    'Wann die veröffentlichte Seite zuletzt kontrolliert wurde, ließ sich nicht feststellen. {{failure}}',

  'reason.other': 'Begründung angeben',
  'reason.other.confirm': 'Weiter',
  'reason.bypass': 'Ohne Prüfung veröffentlichen',
  'reason.bypass.confirm': 'Prüfung überspringen',
  'reason.bypass.hint':
    'Das Dokument geht jetzt online. Die Freigebenden werden benachrichtigt, und jemand von ihnen muss es sich danach ansehen.',
  'reason.bypass.in-release':
    'Das Dokument geht mit seinem Release online. Die Freigebenden werden benachrichtigt, und jemand von ihnen muss es sich ansehen.',
  'reason.requestUnpublishing': 'Unveröffentlichen beantragen',
  'reason.requestUnpublishing.confirm': 'Antrag senden',
  'reason.declineUnpublishing': 'Unveröffentlichen ablehnen',
  'reason.declineUnpublishing.confirm': 'Ablehnen',

  'down.by': '{{name}} hat dieses Dokument offline genommen',
  'down.by-unknown': 'Dieses Dokument wurde offline genommen',
  'down.before': 'Bevor Sie es offline nehmen',
  'down.versions-stay': 'Ein Dokument offline zu nehmen, hält keine Planung und kein Release auf.',
  'down.continue': 'Weiter',
  'down.scheduled':
    'Für den {{time}} ist eine Aktualisierung geplant. Sie würde dieses Dokument wieder online stellen.',
  'down.release-scheduled':
    'Das Release „{{release}}“ ist für den {{time}} geplant. Es würde dieses Dokument wieder online stellen.',
  'down.paused':
    'Eine geplante Aktualisierung ist pausiert. Wird sie fortgesetzt, geht dieses Dokument wieder online.',
  'down.in-release':
    'Das Release „{{release}}“ enthält eine Version dieses Dokuments. Wird es ausgeführt, geht das Dokument wieder online.',
  'down.stop-schedule': 'Planung pausieren',
  'down.stop-release': 'Release-Planung aufheben',
  'down.discard': 'Diese Version verwerfen…',
  'down.discard-hint': 'Die Änderungen in dieser Version gehen verloren.',
  'down.discard-confirm': 'Verwerfen',
  'down.put-back': 'Wenn Sie es veröffentlichen, geht es wieder online.',

  'command.close': 'Schließen',
  'command.unsaved': 'Ihre letzten Änderungen sind noch nicht gespeichert',
  'command.take-down': 'Unveröffentlichen',
  'command.take-down-hint':
    'Das Dokument wird offline genommen. Sein Inhalt bleibt als Entwurf erhalten.',
  'command.reason': 'Begründung',
  'command.show-changes': 'Änderungen anzeigen',
  'command.comments-first': 'Lösen Sie zuerst die Kommentare in {{stage}}',
  'command.approve': 'Freigeben',
  'command.failed': 'Das hat nicht geklappt',
  'command.tasks-failed-title': 'Die Aufgaben wurden nicht aktualisiert',
  'command.tasks-failed':
    'Ihre Änderung ist gespeichert, aber die Aufgaben dazu konnten nicht geschrieben werden. {{failure}}',
  'command.repair': 'Aufgaben reparieren',
  'command.start': 'Starten',
  'command.start-hint': 'Starten Sie den Workflow, um diese Aufgaben zu erstellen.',
  'command.repair-hint': 'Einige dieser Aufgaben wurden nicht erstellt.',
  'command.approve-and-move': 'Freigeben → {{stage}}',
  'command.request-changes': 'Änderungen anfordern',
  'command.send-back-to': 'Zurückschicken nach',
  'command.what-to-change': 'Was soll geändert werden?',
  'command.what-to-change-hint':
    'Erforderlich. Wird oben im Formular angezeigt und im Audit-Trail gespeichert.',
  'command.new-round':
    'Damit beginnt eine neue Prüfrunde, und das Dokument muss erneut freigegeben werden.',
  'command.new-round-yours':
    'Damit beginnt eine neue Prüfrunde, und das Dokument muss erneut freigegeben werden. Sie gelten als die Person, die es eingereicht hat.',
  'command.overwrite': 'Das veröffentlichte Dokument überschreiben',
  'command.overwrite-confirm': 'Überschreiben',
  'command.overwrite-hint':
    'Damit wird noch nichts veröffentlicht. Diese Fassung darf dann das veröffentlichte Dokument in seinem jetzigen Stand ersetzen.',
  'command.overwrite-drops_one':
    'Dabei ginge auch ein Eintrag im Audit-Trail verloren, den nur das veröffentlichte Dokument hat. Exportieren Sie ihn vorher, wenn Sie ihn brauchen.',
  'command.overwrite-drops_other':
    'Dabei gingen auch {{count}} Einträge im Audit-Trail verloren, die nur das veröffentlichte Dokument hat. Exportieren Sie sie vorher, wenn Sie sie brauchen.',
  'command.overwrite-reason': 'Warum soll es überschrieben werden?',
  'command.overwrite-reason-hint': 'Erforderlich. Wird im Audit-Trail gespeichert.',

  'attachment.add': 'Link oder Datei anhängen',
  'attachment.link': 'Ein http- oder https-Link',
  'attachment.file': 'Datei hochladen',
  'attachment.not-secret':
    'Die Adresse einer Datei ist nicht geheim: Wer sie kennt, kann die Datei abrufen.',
  'attachment.public':
    'In einem öffentlichen Dataset können alle die hochgeladenen Dateien auflisten und abrufen. Laden Sie nichts Vertrauliches hoch.',
  'attachment.too-large':
    'Diese Datei ist größer als {{max}} MB. Hängen Sie stattdessen einen Link an.',

  'bulk.cancel': 'Abbrechen',
  'bulk.progress_one': '{{done}} von {{count}} Dokument abgeschlossen.',
  'bulk.progress_other': '{{done}} von {{count}} Dokumenten abgeschlossen.',
  'bulk.refused_one': 'Eines wurde abgelehnt.',
  'bulk.refused_other': '{{count}} wurden abgelehnt.',
  'bulk.cancelled_one': 'Eines wurde abgebrochen.',
  'bulk.cancelled_other': '{{count}} wurden abgebrochen.',
  'bulk.done': 'Erledigt',
  'bulk.tasks-failed':
    'Erledigt, aber die Aufgaben konnten nicht geschrieben werden. Öffnen Sie das Dokument, um sie zu reparieren.',

  'condition.clause': '{{field}} {{comparison}}',
  'condition.clause-with-value': '{{field}} {{comparison}} {{value}}',
  'condition.quoted': '„{{value}}“',
  'condition.own': 'die Bedingung {{groq}} ist erfüllt',
  'condition.changed': '{{fields}} wurde geändert',
  'condition.or-changed': '{{condition}}, oder {{fields}} wurde geändert',
  'condition.type': 'Dokumenttyp',
  'condition.in-doubt':
    'Dieser Workflow gilt für mehrere Dokumenttypen. Eine Phase ist deshalb auch nötig, solange ein Feld leer ist, von dem sie abhängt.',
  'condition.stages': 'Phasen, die übersprungen werden können',
  'condition.needed': '{{stage}} ist nur nötig, wenn gilt: {{when}}.',
  'condition.was-skipped':
    '{{stage}} wurde übersprungen. Die Phase ist nur nötig, wenn gilt: {{when}}.',

  'comparison.on': 'ist an',
  'comparison.off': 'ist aus',
  'comparison.not-turned-off': 'ist an oder wurde nie gesetzt',
  'comparison.turned-off': 'wurde ausgeschaltet',
  'comparison.is': 'ist',
  'comparison.is-not': 'ist nicht',
  'comparison.equals': 'ist genau',
  'comparison.differs': 'ist nicht',
  'comparison.above': 'ist mehr als',
  'comparison.at-least': 'ist mindestens',
  'comparison.below': 'ist weniger als',
  'comparison.at-most': 'ist höchstens',
  'comparison.before': 'liegt vor dem',
  'comparison.from': 'liegt am oder nach dem',
  'comparison.includes': 'enthält',
  'comparison.lacks': 'enthält nicht',
  'comparison.no-items': 'ist leer',
  'comparison.has-items': 'ist nicht leer',
  'comparison.empty': 'ist leer',
  'comparison.filled': 'ist nicht leer',
  'comparison.set': 'ist gesetzt',
  'comparison.not-set': 'ist nicht gesetzt',

  'panel.label': 'Workflow',
  'panel.changes': 'Änderungen anzeigen',
  'panel.details': 'Details',
  'panel.next.tasks_one': 'Wartet darauf, dass eine Pflichtaufgabe erledigt wird.',
  'panel.next.tasks_other': 'Wartet darauf, dass {{count}} Pflichtaufgaben erledigt werden.',
  'panel.next.tasks-from_one': 'Wartet auf eine Pflichtaufgabe von {{people}}.',
  'panel.next.tasks-from_other': 'Wartet auf {{count}} Pflichtaufgaben von {{people}}.',
  'panel.next.approvals_one': 'Wartet auf eine Freigabe.',
  'panel.next.approvals_other': 'Wartet auf {{count}} Freigaben.',
  'panel.next.approvals-from_one': 'Wartet auf eine Freigabe von {{people}}.',
  'panel.next.approvals-from_other': 'Wartet auf {{count}} Freigaben von {{people}}.',
  'panel.next.approvals-from-roles_one':
    'Wartet auf eine Freigabe von jemandem mit der Rolle {{roles}}.',
  'panel.next.approvals-from-roles_other':
    'Wartet auf {{count}} Freigaben von Personen mit der Rolle {{roles}}.',
  'panel.next.more-approvals_one': 'Wartet auf eine weitere Freigabe.',
  'panel.next.more-approvals_other': 'Wartet auf {{count}} weitere Freigaben.',
  'panel.next.more-approvals-from_one': 'Wartet auf eine weitere Freigabe von {{people}}.',
  'panel.next.more-approvals-from_other': 'Wartet auf {{count}} weitere Freigaben von {{people}}.',
  'panel.next.more-approvals-from-roles_one':
    'Wartet auf eine weitere Freigabe von jemandem mit der Rolle {{roles}}.',
  'panel.next.more-approvals-from-roles_other':
    'Wartet auf {{count}} weitere Freigaben von Personen mit der Rolle {{roles}}.',
  'panel.next.roles': 'Wartet auf die Freigabe von {{roles}}.',
  'panel.next.comments': 'Wartet darauf, dass die Kommentare gelöst werden.',
  'panel.next.confirmation':
    'Dieses Dokument wurde nach dem Einreichen bearbeitet. Wer es eingereicht hat, muss die Änderungen noch bestätigen.',
  'panel.next.confirmation-from':
    'Dieses Dokument wurde nach dem Einreichen bearbeitet. Es wartet auf die Bestätigung der Änderungen durch {{people}}.',
  'panel.next.move': 'Die nächste Phase ist {{stage}}.',
  'panel.next.confirm':
    'Dieses Dokument wurde bearbeitet, nachdem Sie es eingereicht haben. Lesen und bestätigen Sie die Änderungen.',
  'panel.next.publish': 'Bereit zum Veröffentlichen.',
  'panel.next.publisher': 'Wird veröffentlicht…',
  'panel.next.publisher-late':
    'Der Server hat dies noch nicht veröffentlicht. Sie können warten, oder jemand mit der Berechtigung veröffentlicht es jetzt.',
  'panel.next.publisher-no-server':
    'Es läuft kein Server, deshalb wird dies nicht automatisch veröffentlicht. Das muss jemand mit der Berechtigung tun.',
  'panel.publish-failed': 'Dieses Dokument konnte nicht automatisch veröffentlicht werden',
  'panel.next.edit': 'Veröffentlicht.',
  'panel.tasks': 'Aufgaben',
  'panel.checklist': 'Checkliste',
  'panel.new-round': 'Wenn Sie es zurückverschieben, muss es erneut geprüft werden.',
  'panel.move-new-round':
    'Nach {{stage}} verschieben. Das Dokument muss dann erneut geprüft werden.',
  'panel.move-new-round-yours':
    'Nach {{stage}} verschieben. Das Dokument muss dann erneut geprüft werden, und Sie gelten als die Person, die es eingereicht hat.',
  'panel.assignments': 'Zuweisungen',
  'panel.approvals': 'Freigaben',
  'panel.quorum': '{{given}} von {{required}}',
  'panel.could-approve_one': '{{people}} kann es freigeben.',
  'panel.could-approve_other': '{{people}} können es freigeben.',
  'panel.asked-again': 'Die Anfrage wurde am {{time}} erneut gesendet.',
  'panel.own-submission': 'Sie haben es eingereicht, deshalb muss es jemand anderes freigeben.',
  'panel.too-few': 'In diesem Projekt gibt es nicht genug Personen, die es freigeben können.',
  'panel.try-alone':
    'Probieren Sie das allein aus? Schalten Sie in der Phase {{stage}} unter Prüfung › Weitere Optionen „Eigene Freigabe erlauben“ ein, und veröffentlichen Sie den Workflow.',
  'panel.open-workflow': 'Workflow öffnen',
  'panel.bypass': 'Im Notfall',
  'panel.void-approvals': 'Der Inhalt wurde geändert, deshalb zählen frühere Freigaben nicht mehr.',
  'panel.changed': 'Die Änderungen betreffen {{fields}}.',
  'panel.review': 'Prüfung',
  'panel.changes-requested': '{{name}} hat Änderungen angefordert',
  'panel.replaced':
    '{{name}} hat dieses Dokument außerhalb des Studios ersetzt, deshalb muss es erneut geprüft werden. Der Audit-Trail zeigt die frühere Prüfung weiterhin.',
  'panel.bypassed':
    '{{name}} hat dies ohne Prüfung online gehen lassen, und noch niemand sonst hat es sich angesehen',
  'panel.take-down': '{{name}} beantragt, dieses Dokument offline zu nehmen',
  'panel.off-ramp': '{{name}} hat dieses Dokument nach {{stage}} verschoben',
  'panel.lock-except':
    'In dieser Phase ist die Bearbeitung gesperrt. Nur wer die Rolle {{roles}} hat, kann bearbeiten.',
  'panel.successor':
    'Für dieses Dokument gilt jetzt der Workflow „{{workflow}}“. Starten Sie es dort neu, um es zu veröffentlichen.',
  'panel.withdraw-submission': 'Einreichung zurückziehen',
  'panel.withdraw-approval': 'Freigabe zurückziehen',
  'panel.ask-again': 'Anfrage erneut senden',
  'panel.override': 'Übergehen…',
  'panel.overwrite': 'Überschreiben…',

  'step.recheck': 'Erneut prüfen',
  'step.recheck.hint':
    'Nichts hält dieses Dokument mehr zurück. Prüfen Sie erneut, dann können Sie es veröffentlichen.',
  'step.move': 'Weiter: {{stage}}',
  'step.move.hint': 'In die nächste Phase verschieben: {{stage}}',
  'step.resubmit': 'Erneut einreichen: {{stage}}',
  'step.resubmit.hint':
    'In die nächste Phase verschieben: mit Ihren Änderungen zurück nach {{stage}}',
  'step.approve': 'Freigeben',
  'step.approve.hint':
    'Dieses Dokument in seinem jetzigen Stand freigeben. Es wird dadurch nicht veröffentlicht.',
  'step.approve-and-move': 'Freigeben → {{stage}}',
  'step.approve-and-move.hint':
    'In die nächste Phase verschieben: Ihre Freigabe ist die letzte nötige, deshalb geht das Dokument weiter zu {{stage}}',
  'step.confirm': 'Änderungen bestätigen',
  'step.confirm.hint': 'Annehmen, was sich geändert hat, seit Sie dies eingereicht haben',
  'step.send-back': 'Zurückschicken: {{stage}}',
  'step.send-back.hint': 'Dieser Inhalt muss {{stage}} durchlaufen',
  'step.return': 'Zurück: {{stage}}',
  'step.return.hint': 'Das Dokument zurück nach {{stage}} verschieben',
  'step.review-again': 'Erneut zur Prüfung geben',
  'step.review-again.hint': 'In {{stage}} eine neue Prüfrunde beginnen',
  'step.restart': 'Neu starten: {{stage}}',
  'step.restart.hint': 'Den Workflow in {{stage}} neu beginnen',
  'step.new-round': 'Neue Runde beginnen',
  'step.new-round.hint':
    'Dieses Dokument nach {{stage}} zurückholen, um es zu ändern und erneut prüfen zu lassen',
  'step.request-changes': 'Änderungen anfordern',
  'step.bypass': 'Ohne Prüfung veröffentlichen',
  'step.with-note': 'Mit Notiz…',
  'step.acknowledge': 'Als gesehen markieren',
  'step.request-unpublishing': 'Unveröffentlichen beantragen',
  'step.decline-unpublishing': 'Ablehnen…',
  'step.take-down': 'Unveröffentlichen…',

  'hindrance.connecting': 'Warten auf die Verbindung…',
  'hindrance.no-permission': 'Sie haben keine Berechtigung, dieses Dokument zu bearbeiten.',
  'hindrance.not-editable': 'Diese Version des Dokuments kann nicht bearbeitet werden.',
  'hindrance.scheduled':
    'Diese Version ist geplant. Pausieren oder löschen Sie die Planung, um sie zu ändern.',

  'badge.hint': 'Dieses Dokument folgt dem Workflow „{{workflow}}“.',
  'badge.changed': 'Seit der Freigabe geändert',
  'publish.overwrites':
    'Das veröffentlichte Dokument wurde geändert, seit die Arbeit an diesem Entwurf begann. Das Veröffentlichen überschreibt seine Änderungen an {{fields}}.',
  'publish.scheduled':
    'Eine andere Version dieses Dokuments ist geplant. Wenn es so weit ist, ersetzt sie, was Sie jetzt veröffentlichen.',
  'discard.drops_one':
    'Beim Verwerfen geht auch der eine Eintrag im Audit-Trail seit der letzten Veröffentlichung verloren.',
  'discard.drops_other':
    'Beim Verwerfen gehen auch die {{count}} Einträge im Audit-Trail seit der letzten Veröffentlichung verloren.',

  'door.refused': 'Vom Workflow aufgehalten',
  'door.held-back_one':
    'Ein Dokument in diesem Release hat seinen Workflow noch nicht durchlaufen.',
  'door.held-back_other':
    '{{count}} Dokumente in diesem Release haben ihren Workflow noch nicht durchlaufen.',
  'door.explain': 'Grund anzeigen',
  'door.overwrite': 'Überschreiben…',
  'door.overwritten':
    'Diese Fassung darf das veröffentlichte Dokument jetzt überschreiben. Versuchen Sie es noch einmal.',
  'door.put-back': 'Damit geht wieder online, was offline genommen wurde',
  'door.put-back.confirm': 'Wieder online stellen',
  'door.clear': 'Nichts hält dieses Release zurück',
  'door.clear.message':
    'Jedes Dokument darin hat seinen Workflow durchlaufen. Wenn diese Seite dafür noch Fehler zählt, laden Sie sie neu.',

  'lacking.title': 'Einige Workflow-Funktionen sind ausgeschaltet',
  'lacking.remedy':
    'Das Studio hat sich geändert, seit sein Workflow-Plugin erstellt wurde. Bitten Sie Ihr Entwicklungsteam, sanity-plugin-workflows zu aktualisieren und das Studio neu bereitzustellen, oder das Studio unter sanity.io/manage auf seine letzte Version festzulegen.',
  'lacking.door':
    'Workflows werden nur teilweise durchgesetzt. Das Veröffentlichen des Studios selbst wird weiterhin zurückgehalten, aber eigene Aktionen und andere Plugins können an einer Regel oder Sperre vorbeikommen.',
  'lacking.server-actions':
    'Workflows werden nur teilweise durchgesetzt: Eine Änderung im Moment des Veröffentlichens könnte mit online gehen. Bitten Sie Ihr Entwicklungsteam, __internal_serverDocumentActions aus sanity.config zu entfernen.',
  'lacking.pane':
    'Dokumente zeigen weder ihren Workflow noch seine Schritte und sind während der Prüfung nicht gesperrt. Was nicht freigegeben ist, kann weiterhin nicht veröffentlicht werden.',
  'lacking.commands':
    'Niemand kann im Studio ein Dokument verschieben oder freigeben. Was nicht freigegeben ist, kann weiterhin nicht veröffentlicht werden.',
  'lacking.releases':
    'Releases werden im Audit-Trail nicht genannt, und es gibt keine Warnung, wenn ein Release eine Seite ersetzen oder wieder online stellen würde.',
  'lacking.tasks':
    'Neue Aufgaben erscheinen eventuell erst nach dem Neuladen des Studios neben ihrem Dokument.',
  'lacking.copying':
    '„Dokument kopieren“ und „Änderungen überprüfen“ behandeln den Status und den Audit-Trail eines Dokuments eventuell als Inhalt.',
  'lacking.changes': '„Was sich geändert hat“ wird in einfacherer Form angezeigt.',
  'lacking.previews': 'Dokumente und Personen werden nur mit Namen angezeigt, ohne Bilder.',
  'lacking.inputs':
    'Das Formular eines Workflows hat einfache Felder anstelle seiner Auswahllisten.',
  'lacking.extras':
    'Die zusätzlichen Felder einer Zuweisung werden im Workflow-Bereich nicht angezeigt.',

  'away.choice': '{{name}} (abwesend bis {{date}})',
  'away.person': '{{name}} ist bis {{date}} abwesend.',
  'away.person-with-deputy':
    '{{name}} ist bis {{date}} abwesend und wird von {{deputy}} vertreten.',
  'away.plan': 'Ich bin abwesend',
  'away.title': 'Während Sie abwesend sind',
  'away.until': 'Letzter Tag der Abwesenheit',
  'away.until-hint': 'Sie gelten ab jetzt bis zum Ende dieses Tages als abwesend.',
  'away.past': 'Dieser Tag ist schon vorbei.',
  'away.deputy': 'Vertretung',
  'away.nobody': 'Niemand Bestimmtes',
  'away.deputy-hint':
    'Ihre Vertretung erhält Ihre Nachrichten und sieht Ihre Arbeit unter „Meine Arbeit“. Ihre Rechte erhält sie nicht.',
  'away.no-deputy-hint': 'Ihre Nachrichten gehen an die anderen, die handeln können.',
  'away.save': 'Speichern',
  'away.change': 'Ändern',
  'away.end': 'Ich bin zurück',
  'away.me': 'Sie sind bis {{date}} abwesend.',
  'away.me-with-deputy': 'Sie sind bis {{date}} abwesend und werden von {{deputy}} vertreten.',
  'away.standing-in': 'Sie vertreten {{name}} bis {{date}}',

  'people.unknown': 'Unbekannter Benutzer',
  'people.guest': 'Ein Gast',
  'people.unassigned': 'Nicht zugewiesen',
  'people.assign-to-me': 'Mir zuweisen',
  'people.assign-role-to-me': 'Mir zuweisen als {{role}}',
  'people.failed': 'Die Mitglieder des Projekts konnten nicht geladen werden. Neuer Versuch…',

  'comments.open_one': 'Ein Kommentar ist noch offen.',
  'comments.open_other': '{{count}} Kommentare sind noch offen.',
  'comments.off': 'Kommentare sind ausgeschaltet.',
  'comments.elsewhere':
    'Dieses Studio speichert seine Kommentare dort, wo der Workflow sie nicht zählen kann.',
  'comments.unavailable':
    'Die Kommentare konnten nicht gelesen werden. Es können also welche offen sein.',
  'comments.title': 'Kommentare',
  'comments.on': '{{name}}, zu {{field}}',
  'comments.resolve': 'Als gelöst markieren',

  'changes.title': 'Was sich geändert hat',
  'changes.compare': 'Vergleichen mit',
  'changes.live': 'Veröffentlichtes Dokument',
  'changes.submitted': 'Von Ihnen eingereicht, {{time}}',
  'changes.approved': 'Von Ihnen freigegeben, {{time}}',
  'changes.signed-off': 'Abgenommener Stand, {{time}}',
  'changes.new': 'Dieses Dokument wurde noch nicht veröffentlicht, deshalb ist alles darin neu.',
  'changes.none': 'Es hat sich nichts geändert.',
  'changes.loading': 'Wird geladen…',
  'changes.fields': 'Die Änderungen betreffen {{fields}}.',
  'changes.expired':
    'Diese Revision steht nicht mehr im Verlauf von Sanity, deshalb können die früheren Werte nicht angezeigt werden.',
  'changes.left-out': 'Im Einzelnen',
  'changes.against-live': 'Verglichen mit dem veröffentlichten Dokument',
  'changes.missing': 'Existiert nicht',
  'changes.referenced': 'Dieses Dokument verweist auf Inhalte, die nicht veröffentlicht sind',
  'changes.unpublished': 'Nicht veröffentlicht',

  'builder.add': 'Bedingung hinzufügen',
  'builder.add-another': 'Weitere hinzufügen',
  'builder.remove': 'Bedingung {{number}} entfernen',
  'builder.clause': 'Bedingung {{number}}',
  'builder.field': 'Feld',
  'builder.choose-field': 'Feld wählen…',
  'builder.comparison': 'Vergleich',
  'builder.value': 'Wert',
  'builder.choose-value': 'Wählen…',
  'builder.search': 'Dokument suchen',
  'builder.search-failed': 'Die Dokumente zur Auswahl konnten nicht geladen werden. {{failure}}',
  'builder.match': 'Wie viele Bedingungen zutreffen müssen',
  'builder.match.all': 'Alle müssen zutreffen',
  'builder.match.any': 'Eine davon genügt',
  'builder.unset.holds': 'Wenn niemand {{field}} ausgefüllt hat, trifft die Bedingung zu.',
  'builder.unset.fails': 'Wenn niemand {{field}} ausgefüllt hat, trifft die Bedingung nicht zu.',
  'builder.unset.needed':
    'Wenn niemand {{field}} ausgefüllt hat oder ein Typ kein solches Feld hat, ist die Phase nötig.',
  'builder.unset.last-resort':
    'Wenn niemand {{field}} ausgefüllt hat oder ein Typ kein solches Feld hat, folgt das Dokument diesem Workflow, sofern kein anderer zutrifft.',
  'builder.write': 'Stattdessen GROQ schreiben',
  'builder.choose': 'Stattdessen Felder wählen',
  'builder.own':
    'Diese Bedingung ist in GROQ geschrieben. Leeren Sie sie, um stattdessen aus den Feldern zu wählen.',
  'builder.example': 'Schreiben Sie eine GROQ-Bedingung für das Dokument, etwa sensitive == true.',
  'builder.says.stage': 'Diese Phase ist nötig, wenn gilt: {{when}}.',
  'builder.says.filter': 'Ein Dokument folgt diesem Workflow, wenn gilt: {{when}}.',

  'author.preview': 'Vorschau',
  'author.more': 'Weitere Optionen',
  'author.start-from':
    'Beginnen Sie mit einer Vorlage, oder fügen Sie unten eigene Rollen und Phasen hinzu.',
  'author.starter.simple': 'Einfache Prüfung',
  'author.starter.newsroom': 'Redaktion',
  'author.untidy':
    'Einige Werte in diesem Workflow wurden in einem Format importiert, das dieses Formular nicht bearbeiten kann. Das Umwandeln ändert keine Regel.',
  'author.tidy': 'Umwandeln',
  'author.add-path':
    'Oder einen Pfad wie seo.title oder sections[].note eingeben und Enter drücken',
  'author.order-rank': 'Reihenfolge in einer sortierbaren Liste',
  'author.none': 'Keine Auswahl',
  'author.unknown-choice': '{{value}} (nicht gefunden)',
  'author.no-roles': 'Fügen Sie dem Workflow zuerst eine Rolle hinzu.',
  'author.no-type': 'Wählen Sie zuerst einen Dokumenttyp.',
  'author.custom-color': 'Eigene Farbe',
  'author.find-icon': 'Symbol suchen',
  'author.count-working-days': 'Nur Arbeitstage zählen',
  'author.count-all-days': 'Wieder jeden Tag zählen',
  'author.own-zone': 'Meine Zeitzone: {{zone}}',
  'author.holiday': 'Datum eines Feiertags',
  'author.add-holiday': 'Feiertag hinzufügen',
  'author.remove-holiday': 'Feiertag am {{date}} entfernen',
  'author.stranded_one':
    'Ein Dokument ist noch in „{{slug}}“, obwohl es diese Phase nicht mehr gibt.',
  'author.stranded_other':
    '{{count}} Dokumente sind noch in „{{slug}}“, obwohl es diese Phase nicht mehr gibt.',
  'author.stranded-failed':
    'Ob noch Dokumente in einer entfernten Phase sind, ließ sich nicht feststellen. {{failure}}',
  'author.move-stranded': 'Verschieben nach',
  'author.move': 'Verschieben',
  'author.stranded-reason': 'Die Phase „{{slug}}“ wurde aus dem Workflow entfernt.',

  'starter.administrator': 'Administration',
  'starter.author': 'Autor:in',
  'starter.reviewer': 'Prüfer:in',
  'starter.reporter': 'Reporter:in',
  'starter.fact-checker': 'Faktenprüfer:in',
  'starter.editor': 'Redakteur:in',
  'starter.draft': 'Entwurf',
  'starter.fact-check': 'Faktencheck',
  'starter.in-review': 'Prüfung',
  'starter.approved': 'Freigegeben',
  'starter.on-hold': 'Zurückgestellt',
  'starter.spiked': 'Gestrichen',
  'starter.facts': 'Namen, Zahlen und Zitate überprüfen',
  'starter.rights': 'Bildrechte klären',

  'types.choose': 'Typ wählen…',
  'types.add': 'Weiteren Typ hinzufügen…',
  'types.remove': '{{type}} entfernen',
  'types.added': 'Sobald Sie veröffentlichen, folgt {{type}} diesem Workflow.',
  'types.begins_one':
    'Ein Entwurf oder eine Release-Version beginnt dann in {{stage}} und muss vor dem Veröffentlichen den Workflow durchlaufen.',
  'types.begins_other':
    '{{count}} Entwürfe oder Release-Versionen beginnen dann in {{stage}} und müssen vor dem Veröffentlichen den Workflow durchlaufen.',
  'types.resumes_one':
    'Ein Dokument war schon einmal in diesem Workflow und macht dort weiter, wo es war.',
  'types.resumes_other':
    '{{count}} Dokumente waren schon einmal in diesem Workflow und machen dort weiter, wo sie waren.',
  'types.stays_one':
    'Ein Dokument ist in einem anderen Workflow in Arbeit und muss vor dem Veröffentlichen in diesem neu gestartet werden.',
  'types.stays_other':
    '{{count}} Dokumente sind in einem anderen Workflow in Arbeit und müssen vor dem Veröffentlichen in diesem neu gestartet werden.',
  'types.live_one':
    'Ein Dokument ist online und bleibt es. Seine nächste Änderung durchläuft den Workflow.',
  'types.live_other':
    '{{count}} Dokumente sind online und bleiben es. Ihre nächsten Änderungen durchlaufen den Workflow.',
  'types.checks':
    'Veröffentlichte Seiten werden zur Kontrolle fällig, gerechnet ab ihrer letzten Änderung.',
  'types.removed': 'Sobald Sie veröffentlichen, folgt {{type}} diesem Workflow nicht mehr.',
  'types.freed_one':
    'Ein Dokument ist in Arbeit. Alle, die veröffentlichen dürfen, können es dann ohne Prüfung veröffentlichen.',
  'types.freed_other':
    '{{count}} Dokumente sind in Arbeit. Alle, die veröffentlichen dürfen, können sie dann ohne Prüfung veröffentlichen.',
  'types.passes_one':
    'Ein Dokument in Arbeit beginnt dann in einem anderen Workflow von vorn, ohne seine Freigaben.',
  'types.passes_other':
    '{{count}} Dokumente in Arbeit beginnen dann in einem anderen Workflow von vorn, ohne ihre Freigaben.',
  'types.scheduled_one':
    'Ein Dokument ist bereits geplant und geht ohne Prüfung online, wenn Sie die Planung nicht aufheben.',
  'types.scheduled_other':
    '{{count}} Dokumente sind bereits geplant und gehen ohne Prüfung online, wenn Sie die Planung nicht aufheben.',
  'types.kept': 'Es wird kein Verlauf gelöscht, und offene Aufgaben bleiben offen.',
  'types.shared-stages':
    'Bei mehreren Typen überspringt ein Dokument {{stages}} nicht mehr wegen eines leeren Felds. Laufende Arbeit, bei der das geschehen ist, muss zurück.',
  'types.unshared-stages':
    'Bei nur einem Typ kann ein Dokument {{stages}} überspringen, weil ein Feld leer ist oder fehlt.',
  'types.shared-filter':
    'Bei mehreren Typen folgt ein Dokument, in dem ein Feld des Filters leer ist, diesem Workflow, sofern kein anderer zutrifft.',
  'types.unshared-filter':
    'Bei nur einem Typ kann ein Dokument aus dem Filter fallen, weil ein Feld leer ist oder fehlt.',
  'types.stage-lacks_one':
    '{{types}} hat kein Feld „{{field}}“, deshalb brauchen diese Dokumente immer {{stage}}.',
  'types.stage-lacks_other':
    '{{types}} haben kein Feld „{{field}}“, deshalb brauchen diese Dokumente immer {{stage}}.',
  'types.filter-lacks_one':
    '{{types}} hat kein Feld „{{field}}“, das der Filter abfragt. Diese Dokumente folgen diesem Workflow, sofern kein anderer zutrifft.',
  'types.filter-lacks_other':
    '{{types}} haben kein Feld „{{field}}“, das der Filter abfragt. Diese Dokumente folgen diesem Workflow, sofern kein anderer zutrifft.',
  'types.failed':
    'Was mit den Dokumenten dieser Typen geschieht, ließ sich nicht feststellen. {{failure}}',

  'color.grey': 'Grau',
  'color.blue': 'Blau',
  'color.cyan': 'Türkis',
  'color.green': 'Grün',
  'color.yellow': 'Gelb',
  'color.orange': 'Orange',
  'color.red': 'Rot',
  'color.pink': 'Rosa',
  'color.purple': 'Lila',

  'tone.caution': 'Gelb, für eine Pause',
  'tone.critical': 'Rot, für einen Stopp',

  'server.none': 'Für dieses Dataset ist kein Server eingerichtet',
  'server.stopped': 'Der Server läuft nicht mehr. Zuletzt lief er am {{time}}',
  'server.partly': 'Der Server läuft, aber nicht alles ist eingeschaltet',
  'server.unknown': 'Ob ein Server läuft, ließ sich nicht feststellen. {{failure}}',
  'server.without.messages': 'Niemand erhält E-Mails, Slack-Nachrichten oder Erinnerungen.',
  'server.without.publishing': 'Nichts wird automatisch veröffentlicht.',
  'server.without.links': 'Niemand erhält einen Link zum Freigeben.',
  'server.remedy.start':
    'Ihr Entwicklungsteam kann so einen starten: npx sanity-plugin-workflows serve',
  'server.remedy.settings':
    'Ihr Entwicklungsteam sieht so, was fehlt: npx sanity-plugin-workflows doctor',

  'problem.unknown-type': 'Dieses Studio hat keinen Dokumenttyp „{{type}}“.',
  'problem.type-left-alone':
    '„{{type}}“ kann keinen Workflow haben, weil der Typ in der Konfiguration ausgeschlossen ist oder ein eigenes Statusfeld hat.',
  'problem.live-edit':
    'Änderungen an „{{type}}“ gehen sofort online. Die Dokumente können Phasen durchlaufen, aber der Workflow kann das Veröffentlichen nicht zurückhalten.',
  'problem.competes':
    '„{{title}}“ gilt bereits für diese Dokumente. Geben Sie einem der beiden Workflows im Tab „Regeln“ einen Filter oder eine höhere Priorität.',
  'problem.competes-for':
    '„{{title}}“ gilt bereits für {{types}}. Nehmen Sie das aus einem der beiden Workflows heraus, oder geben Sie einem im Tab „Regeln“ einen Filter oder eine höhere Priorität.',
  'problem.no-type-has': 'Keiner der Dokumenttypen hat ein Feld „{{field}}“.',
  'problem.may-compete':
    '„{{title}}“ hat dieselbe Priorität. Ein Dokument, auf das beide Filter zutreffen, kann weder verschoben noch veröffentlicht werden.',
  'problem.no-value': 'Wählen Sie für jede Bedingung einen Wert, oder entfernen Sie die Bedingung.',
  'problem.syntax': 'Das ist kein gültiges GROQ: {{message}}',
  'problem.reaches-out':
    'Eine Bedingung kann nur das Dokument selbst betrachten. Sie kann keinen Referenzen folgen, keine anderen Dokumente durchsuchen und keine Parameter verwenden.',
  'problem.unknown-field': '„{{type}}“ hat kein Feld „{{field}}“.',
  'problem.late-review':
    '{{stage}} kommt nach {{publishing}}, deshalb kann ein Dokument ohne diese Freigabe veröffentlicht werden. Um sie zu verlangen, ziehen Sie {{stage}} über {{publishing}}.',
  'problem.silent-links':
    'Ohne Benachrichtigungen erhalten Prüfende nur dann einen Link, wenn jemand die Anfrage erneut sendet.',
  'problem.nobody': 'Niemand im Projekt hat die Rolle {{roles}}, deshalb kann das niemand tun.',
  'problem.too-few-for-roles':
    'Es gibt zu wenige Personen, um in jeder Rolle eine andere freigeben zu lassen. Fügen Sie jemanden zu {{roles}} hinzu.',
  'problem.too-few-approvers_one':
    'Nur eine Person im Projekt kann hier freigeben. Diese Phase braucht mehr.',
  'problem.too-few-approvers_other':
    'Nur {{count}} Personen im Projekt können hier freigeben. Diese Phase braucht mehr.',
  'problem.holds-documents_one':
    'Ein Dokument ist in der Phase {{stage}}, die Sie gerade entfernen. Nach dem Veröffentlichen können Sie es von diesem Formular aus verschieben.',
  'problem.holds-documents_other':
    '{{count}} Dokumente sind in der Phase {{stage}}, die Sie gerade entfernen. Nach dem Veröffentlichen können Sie sie von diesem Formular aus verschieben.',
  'problem.role-in-use_one':
    'In einem Dokument ist jemandem die Rolle „{{slug}}“ zugewiesen, die Sie gerade entfernen. Diese Person wird nicht mehr angezeigt oder benachrichtigt.',
  'problem.role-in-use_other':
    'In {{count}} Dokumenten ist jemandem die Rolle „{{slug}}“ zugewiesen, die Sie gerade entfernen. Diese Personen werden nicht mehr angezeigt oder benachrichtigt.',
  'problem.already-public_one':
    'Ein Dokument enthält bereits Begründungen oder Notizen und behält sie. In einem öffentlichen Dataset können alle sie lesen, sobald es veröffentlicht ist.',
  'problem.already-public_other':
    '{{count}} Dokumente enthalten bereits Begründungen oder Notizen und behalten sie. In einem öffentlichen Dataset können alle sie lesen, sobald die Dokumente veröffentlicht sind.',
  'problem.unchecked': 'Ein Teil dieses Workflows konnte nicht geprüft werden. {{failure}}',
  'problem.missing': 'Dies muss ausgefüllt werden.',
  'problem.not-object':
    'Dieses Element kann nicht gelesen werden. Entfernen Sie es, und fügen Sie es neu hinzu.',
  'problem.not-list': 'Dies muss eine Liste sein.',
  'problem.not-text': 'Dies muss Text sein.',
  'problem.not-boolean': 'Dies muss an oder aus sein, ist aber {{value}}.',
  'problem.not-number': 'Dies muss eine Zahl sein, ist aber {{value}}.',
  'problem.not-count': 'Geben Sie eine ganze Zahl von 0 bis {{max}} ein.',
  'problem.not-color': '{{value}} ist keine Farbe. Wählen Sie eine, etwa #2276FC.',
  'problem.not-date':
    '„{{value}}“ ist kein Datum. Schreiben Sie Jahr, Monat und Tag, etwa 2027-03-14.',
  'problem.ambiguous-date':
    '„{{value}}“ kann {{first}} oder {{second}} bedeuten. Schreiben Sie eines von beiden.',
  'problem.not-weekday': '„{{value}}“ ist kein Wochentag.',
  'problem.no-working-day': 'Wählen Sie mindestens einen Wochentag.',
  'problem.unknown-zone':
    '„{{value}}“ ist keine Zeitzone. Verwenden Sie einen Namen wie Europe/Berlin.',
  'problem.needs-record': 'Dies hat ohne „Privates Protokoll führen“ keine Wirkung.',
  'problem.too-many': 'Diese Liste hat {{length}} Elemente und darf höchstens {{max}} haben.',
  'problem.too-few': 'Die Mindestanzahl ist {{min}}.',
  'problem.misspelt':
    'Ein Workflow hat kein solches Feld, deshalb hat es keine Wirkung. Gemeint ist wohl {{meant}}.',
  'problem.misspelt-rule':
    'Ein Workflow hat kein solches Feld. Benennen Sie es in {{meant}} um, oder setzen Sie auch jenes Feld.',
  'problem.not-path':
    '„{{value}}“ trifft auf nichts zu. Schreiben Sie einen Pfad wie seo.title oder sections[].note.',
  'problem.duplicate':
    '„{{value}}“ wird mehr als einmal verwendet. Jedes Element braucht einen eigenen Slug.',
  'problem.unknown-role': '„{{value}}“ ist keine Rolle dieses Workflows.',
  'problem.no-publishable-stage':
    'So könnte nie etwas veröffentlicht werden. Schalten Sie in einer Phase, meist der letzten, „Veröffentlichen erlauben“ ein.',
  'problem.publishable-first-stage':
    'Die erste Phase kann das Veröffentlichen nicht erlauben, solange „Änderungen prüfen“ eingeschaltet ist, weil dort noch nichts geprüft wurde.',
  'problem.needs-review-edits':
    'Schalten Sie im Tab „Regeln“ auch „Änderungen prüfen“ ein. Sonst ginge eine Änderung nach der Freigabe von selbst online.',
  'problem.unskippable':
    'Dies hat keine Wirkung, weil die erste Phase und Phasen, die das Veröffentlichen erlauben, nie übersprungen werden.',
  'problem.unsupported-type': '„{{value}}“ kann keinen Workflow haben.',

  'summary.path': 'Jedes Dokument vom Typ {{type}} durchläuft {{stages}}.',
  'summary.filter': 'Dieser Workflow wird nur angewendet, wenn gilt: {{when}}.',
  'summary.place': '{{place}}:',
  'summary.review-edits':
    'Wird ein Dokument nach seiner Prüfung bearbeitet, muss es erneut geprüft werden.',
  'summary.free-edits':
    'Änderungen nach der Prüfung können ohne weitere Prüfung veröffentlicht werden.',
  'summary.forward-only': 'Ein Dokument kann nur zurück, wenn jemand Änderungen anfordert.',
  'summary.bypass': '{{roles}} kann ohne Prüfung veröffentlichen.',
  'summary.unpublish': 'Nur {{roles}} kann Dokumente offline nehmen.',
  'summary.record': 'Ein privates Protokoll hält fest, wer was getan hat und warum.',
  'summary.trim':
    'Frühere Runden stehen nur in diesem Protokoll, damit die veröffentlichte Seite schlank bleibt.',
  'summary.working-days': 'Als Arbeitstage zählen nur {{days}}, in der Zeitzone {{zone}}.',
  'summary.holidays_one': 'Ein Feiertag zählt nicht.',
  'summary.holidays_other': '{{count}} Feiertage zählen nicht.',
  'summary.checks_one': 'Eine veröffentlichte Seite muss jeden Tag kontrolliert werden.',
  'summary.checks_other':
    'Eine veröffentlichte Seite muss alle {{count}} Tage kontrolliert werden.',
  'summary.checks-by_one':
    'Eine veröffentlichte Seite muss jeden Tag von {{roles}} kontrolliert werden.',
  'summary.checks-by_other':
    'Eine veröffentlichte Seite muss alle {{count}} Tage von {{roles}} kontrolliert werden.',

  'rule.when': 'Nur nötig, wenn gilt: {{when}}.',
  'rule.entry': 'Nur {{roles}} kann ein Dokument hierher verschieben.',
  'rule.tasks_one': 'Hat eine Aufgabe.',
  'rule.tasks_other': 'Hat {{count}} Aufgaben.',
  'rule.required-tasks_one': 'Eine Aufgabe muss erledigt werden.',
  'rule.required-tasks_other': '{{count}} Aufgaben müssen erledigt werden.',
  'rule.approvals_one': 'Braucht eine Freigabe.',
  'rule.approvals_other': 'Braucht {{count}} Freigaben.',
  'rule.approvals-from_one': 'Braucht eine Freigabe von {{roles}}.',
  'rule.approvals-from_other': 'Braucht {{count}} Freigaben von {{roles}}.',
  'rule.approvals-from-each': 'Braucht {{count}} Freigaben, darunter je eine von {{roles}}.',
  'rule.comments': 'Kommentare müssen gelöst werden.',
  'rule.confirm': 'Wer eingereicht hat, muss Änderungen bestätigen.',
  'rule.locked': 'Niemand kann bearbeiten.',
  'rule.editors': 'Nur {{roles}} kann bearbeiten.',
  'rule.unpublishes': 'Nimmt das Dokument offline.',
  'rule.auto-publishes': 'Veröffentlicht automatisch.',
  'rule.publishes': 'Erlaubt das Veröffentlichen.',

  'calendar.month': 'Monat',
  'calendar.week': 'Woche',
  'calendar.today': 'Heute',
  'calendar.previous-month': 'Vorheriger Monat',
  'calendar.next-month': 'Nächster Monat',
  'calendar.previous-week': 'Vorherige Woche',
  'calendar.next-week': 'Nächste Woche',
  'calendar.workflow': 'Workflow',
  'calendar.all-workflows': 'Alle Workflows',
  'calendar.warnings_one': 'Eines ist geplant oder bald fällig und nicht freigegeben',
  'calendar.warnings_other': '{{count}} sind geplant oder bald fällig und nicht freigegeben',
  'calendar.day-off': 'Arbeitsfrei',
  'calendar.empty': 'Für diese Tage ist nichts geplant.',
  'calendar.more': '{{number}} weitere',
  'calendar.more-on': '{{number}} weitere am {{day}}',
  'calendar.page': '{{first}} bis {{last}} von {{total}}',
  'calendar.previous-page': 'Zurück',
  'calendar.next-page': 'Weiter',
  'calendar.deadline': 'Frist',
  'calendar.missed': 'Frist verpasst',
  'calendar.publish': 'Geht um {{time}} online',
  'calendar.unpublish': 'Geht um {{time}} offline',
  'calendar.planned': 'Für {{time}} vorgesehen, nicht geplant',
  'calendar.stage': 'Soll in die nächste Phase',
  'calendar.overdue': 'Überfällig',
  'calendar.check': 'Kontrolle der Seite fällig',
  'calendar.unapproved': 'Nicht freigegeben',
  'calendar.release': 'Release',
  'calendar.release-warnings': '{{number}} von {{total}} nicht freigegeben',
  'calendar.move': 'Die Frist von {{title}} verschieben',
  'calendar.move-title': 'Die Frist von {{title}}',
  'calendar.move-failed': 'Die Frist von {{title}} wurde nicht geändert. {{failure}}',
  'calendar.instructions':
    'Nehmen Sie die Frist mit der Leertaste auf, wählen Sie mit den Pfeiltasten einen Tag, und legen Sie sie mit der Leertaste ab. Escape bricht ab. Oder drücken Sie Enter, um ein Datum einzugeben.',
  'calendar.over': 'Über {{day}}.',
  'calendar.dropped': 'Abgelegt auf {{day}}.',

  'inbox.for': 'Für {{names}}',
  'inbox.checks': 'Seiten zur Kontrolle',
  'inbox.checks-more_one':
    'Eine weitere Seite ist fällig. Sie erscheint hier, wenn Sie eine von diesen kontrolliert haben.',
  'inbox.checks-more_other':
    '{{count}} weitere Seiten sind fällig. Sie erscheinen hier, während Sie diese kontrollieren, die ältesten zuerst.',
  'inbox.checks-at-least_one': 'Mindestens eine weitere Seite ist fällig.',
  'inbox.checks-at-least_other':
    'Mindestens {{count}} weitere Seiten sind fällig. Sie erscheinen hier, während Sie diese kontrollieren, die ältesten zuerst.',
  'inbox.last-checked': 'Zuletzt kontrolliert am {{date}}',
  'inbox.edit': 'Bearbeiten',
  'inbox.approval': 'Wartet auf meine Freigabe',
  'inbox.sent-back': 'An mich zurückgeschickt',
  'inbox.assigned': 'Mir zugewiesen',
  'inbox.tasks': 'Meine offenen Aufgaben',
  'inbox.submitted': 'Von mir eingereicht',
  'inbox.empty': 'Nichts wartet auf Sie.',
  'inbox.more': 'Mehr anzeigen',
  'inbox.approve': 'Freigeben',
  'inbox.confirm-edits': 'Änderungen bestätigen',
  'inbox.confirm': 'Von mir zu bestätigende Änderungen',
  'inbox.publish': 'Bereit zum Veröffentlichen',
  'inbox.move': 'Geprüft und bereit für die nächste Phase',
  'inbox.changes': 'Was sich geändert hat',
  'inbox.outdated': 'Dieses Dokument wurde bearbeitet, seit Sie seine Änderungen geöffnet haben.',
  'inbox.show-latest': 'Neuesten Stand anzeigen',
  'inbox.request-changes': 'Änderungen anfordern',
  'inbox.take-down': 'Anträge auf Unveröffentlichen',
  'inbox.unreviewed': 'Ohne Prüfung veröffentlicht',

  'search.person': 'Person',
  'search.event': 'Ereignis',
  'search.of': 'Workflow',
  'search.any': 'Alle',
  'search.more': 'Mehr anzeigen',
  'search.found_one': 'Ein Eintrag wurde gefunden.',
  'search.found_other': '{{count}} Einträge wurden gefunden.',
  'search.newest':
    'Dies sind die neuesten {{most}}. Exportieren Sie alle, oder grenzen Sie die Suche ein.',
  'search.left': '{{name}} (kein Mitglied)',
  'search.guest': '{{name}} (Gast)',
  'search.unrecorded':
    'Für {{workflows}} gibt es kein privates Protokoll. Veröffentlichungen und gelöschte Dokumente werden dort deshalb nicht aufgeführt.',
  'search.event.approve': 'Freigegeben',
  'search.event.confirm': 'Änderungen bestätigt',
  'search.event.publish': 'Veröffentlicht',
  'search.event.unpublish': 'Offline genommen',
  'search.event.discard': 'Verworfen',
  'search.event.delete': 'Gelöscht',
  'search.event.restore': 'Wiederhergestellt',
  'search.event.stillCorrect': 'Kontrolliert, stimmt noch',
  'search.event.move': 'Verschoben',
  'search.event.requestChanges': 'Änderungen angefordert',
  'search.event.withdraw': 'Einreichung zurückgezogen',
  'search.event.withdrawApproval': 'Freigabe zurückgezogen',
  'search.event.bypass': 'Prüfung übersprungen',
  'search.event.acknowledge': 'Übersprungene Prüfung angesehen',
  'search.event.requestUnpublishing': 'Unveröffentlichen beantragt',
  'search.event.migrate': 'Migriert',
  'search.event.override': 'Aufgaben übergangen',
  'search.event.overwrite': 'Überschreiben gewählt',
  'search.event.restart': 'Neue Runde begonnen',
  'search.event.assign': 'Zugewiesen',
  'search.event.setDeadline': 'Frist gesetzt oder entfernt',
  'search.event.replace': 'Ersetzt',

  'insights.freshness': 'Seiten mit fälliger Kontrolle',
  'insights.overdue_one': 'Die einzige veröffentlichte Seite ist überfällig.',
  'insights.overdue_other':
    '{{share}} der veröffentlichten Seiten sind überfällig: {{overdue}} von {{live}}.',
  'insights.none-overdue': 'Keine veröffentlichte Seite ist überfällig.',
  'insights.check-every_one': 'Jede Seite ist einen Tag nach ihrer letzten Kontrolle fällig.',
  'insights.check-every_other':
    'Jede Seite ist {{count}} Tage nach ihrer letzten Kontrolle fällig.',
  'insights.to-publish': 'Von der Einreichung bis zur Veröffentlichung',
  'insights.rounds_one': 'Eine Prüfrunde wurde veröffentlicht.',
  'insights.rounds_other': '{{count}} Prüfrunden wurden veröffentlicht.',
  'insights.all-rounds': 'Alle Runden',
  'insights.bypasses_one': 'Die Prüfung wurde einmal übersprungen.',
  'insights.bypasses_other': 'Die Prüfung wurde {{count}}-mal übersprungen.',
  'insights.no-record': 'Dafür muss im Workflow „Privates Protokoll führen“ eingeschaltet sein.',
  'insights.as-tables': 'Als Tabellen anzeigen',
  'insights.per-stage': 'Dokumente pro Phase',
  'insights.time': 'Zeit in jeder Phase',
  'insights.throughput': 'Bereit zum Veröffentlichen, pro Woche',
  'insights.sent-back': 'Anteil zurückgeschickt',
  'insights.stuck': 'Wartet am längsten',
  'insights.none-stuck': 'Kein Dokument wartet.',
  'insights.stage': 'Phase',
  'insights.week': 'Woche vom',
  'insights.documents': 'Dokumente',
  'insights.median': 'Median',
  'insights.p90': '90. Perzentil',
  'insights.share': 'Anteil',
  'insights.overall_one': 'Von einer Einreichung wurden {{share}} zurückgeschickt.',
  'insights.overall_other':
    '{{share}} von {{count}} Einreichungen wurden mindestens einmal zurückgeschickt.',
  'insights.nothing': 'Noch nichts.',
  'insights.from': 'Von',
  'insights.until': 'Bis',
  'insights.backwards': 'Der letzte Tag liegt vor dem ersten.',

  'tool.title': 'Workflows',
  'tool.progress': 'Dokumente werden gelesen: {{done}} von {{total}}',
  'tool.board': 'Board',
  'tool.inbox': 'Meine Arbeit',
  'tool.calendar': 'Kalender',
  'tool.insights': 'Statistik',
  'tool.audit': 'Audit',
  'tool.workflow': 'Workflow',
  'tool.loading': 'Wird geladen…',
  'tool.welcome': 'Noch keine Workflows',
  'tool.welcome-hint':
    'Beginnen Sie mit einer Vorlage, wählen Sie einen Dokumenttyp, und veröffentlichen Sie den Workflow.',
  'tool.welcome-barred': 'Bitten Sie einen Administrator, einen Workflow einzurichten.',

  'card.overdue': 'Überfällig',
  'card.live': 'Online',
  'card.time': 'In dieser Phase seit {{time}}',
  'card.deadline-later': 'Frist',
  'card.deadline-near': 'Die Frist endet bald',
  'card.deadline-missed': 'Die Frist wurde verpasst',
  'card.tasks_one': 'Eine Aufgabe ist offen',
  'card.tasks_other': '{{count}} Aufgaben sind offen',
  'card.roles': 'Wartet auf {{roles}}',
  'card.approvals_one': '{{given}} von {{count}} Freigabe',
  'card.approvals_other': '{{given}} von {{count}} Freigaben',
  'card.select': '{{title}} auswählen',
  'card.drag': '{{title}} verschieben',
  'card.changed': 'Seit der Freigabe geändert',

  'board.stranded': 'Unbekannte Phase',
  'board.published': 'Veröffentlicht',
  'board.column': '{{stage}}: {{count}}',
  'board.empty': 'Hier ist nichts',
  'board.unfold': '{{stage}} anzeigen',
  'board.fold': '{{stage}} einklappen',
  'board.select-all': 'Alle in {{stage}} auswählen',
  'board.type': 'Dokumenttyp',
  'board.any-type': 'Alle Typen',
  'board.search': 'Suchen',
  'board.assignee': 'Zuständig',
  'board.anyone': 'Alle',

  'drag.instructions':
    'Nehmen Sie das Dokument mit der Leertaste auf, wählen Sie mit den Pfeiltasten links und rechts eine Phase, und legen Sie es mit der Leertaste ab. Escape bricht ab.',
  'drag.picked': '{{title}} aufgenommen.',
  'drag.over': 'Über {{stage}}. {{refusal}}',
  'drag.dropped': 'In {{stage}} abgelegt.',
  'drag.cancelled': 'Es wurde nichts verschoben.',

  'selection.count_one': '{{count}} ausgewählt',
  'selection.count_other': '{{count}} ausgewählt',
  'selection.move': 'Verschieben…',
  'selection.assign': 'Zuweisen…',
  'selection.deadline': 'Frist…',
  'selection.deadline-title': 'Eine Frist für die ausgewählten Dokumente setzen',
  'selection.approve': 'Freigeben…',
  'selection.approve-title': 'Die ausgewählten Dokumente freigeben',
  'selection.approve-hint':
    'Sie geben jedes Dokument so frei, wie es war, als Sie es ausgewählt oder zuletzt seine Änderungen gelesen haben. Ein Dokument, das sich seither geändert hat, wird nicht freigegeben.',
  'selection.approve-confirm': 'Freigeben',
  'selection.publish': 'Veröffentlichen…',
  'selection.publish-title': 'Die ausgewählten Dokumente veröffentlichen',
  'selection.publish-hint':
    'Jedes Dokument geht online, wenn es seinen Workflow durchlaufen hat und keine Validierungsfehler enthält.',
  'selection.publish-confirm': 'Veröffentlichen',
  'selection.clear': 'Auswahl aufheben',
  'selection.move-title': 'Die ausgewählten Dokumente verschieben',
  'selection.assign-title': 'Die ausgewählten Dokumente zuweisen',
  'selection.move-confirm': 'Verschieben',
  'selection.assign-confirm': 'Zuweisen',
  'selection.new-round':
    'Wenn Sie ein freigegebenes Dokument zurückverschieben, muss es erneut freigegeben werden.',
  'selection.to': 'Verschieben nach',
  'selection.role': 'Rolle',
  'selection.person': 'Person',

  'group.workflow': 'Workflow',
  'group.rules': 'Regeln',
  'group.time': 'Zeit',
  'group.stage': 'Phase',
  'group.entry': 'Zugang',
  'group.tasks': 'Aufgaben',
  'group.review': 'Prüfung',
  'group.notifications': 'Benachrichtigungen',

  'field.definition.title.title': 'Titel',
  'field.definition.slug.title': 'Slug',
  'field.definition.documentType.title': 'Dokumenttypen',
  'field.definition.documentType.description':
    'Sobald Sie diesen Workflow veröffentlichen, folgen ihm die Dokumente dieser Typen.',
  'field.definition.additionalTypes.title': 'Weitere Dokumenttypen',
  'field.definition.description.title': 'Beschreibung',
  'field.definition.roles.title': 'Rollen',
  'field.definition.roles.description':
    'Wer beteiligt ist, etwa Autor:in oder Prüfer:in. Phasen und Aufgaben wählen aus diesen Rollen.',
  'field.definition.stages.title': 'Phasen',
  'field.definition.stages.description':
    'Die Schritte, die ein Dokument der Reihe nach durchläuft. Es beginnt im ersten.',
  'field.definition.offRamps.title': 'Nebenphasen',
  'field.definition.offRamps.description':
    'Wohin ein Dokument beiseitegelegt werden kann, etwa Zurückgestellt oder Gestrichen.',
  'field.definition.reviewEdits.title': 'Änderungen prüfen',
  'field.definition.reviewEdits.description':
    'Wird ein Dokument nach seiner Prüfung bearbeitet, muss es erneut geprüft werden.',
  'field.definition.keepRecord.title': 'Privates Protokoll führen',
  'field.definition.keepRecord.description':
    'Begründungen stehen nicht im veröffentlichten Dokument, und der Audit-Trail bleibt erhalten, wenn ein Dokument verworfen oder gelöscht wird.',
  'field.definition.trimTrail.title': 'Veröffentlichte Seite schlank halten',
  'field.definition.trimTrail.description':
    'Frühere Runden stehen nur im privaten Protokoll, damit Ihre Website sie nicht herunterlädt.',
  'field.definition.ignoreFields.title': 'Felder, die keine Prüfung brauchen',
  'field.definition.ignoreFields.description':
    'Diese Felder können nach einer Freigabe bearbeitet werden, und die Freigabe zählt weiterhin.',
  'field.definition.bypassRoles.title': 'Wer ohne Prüfung veröffentlichen kann',
  'field.definition.bypassRoles.description':
    'Dafür ist eine Begründung nötig, und eine zweite Person sieht es sich danach an. Wenn Sie keine Rolle wählen, kann es niemand.',
  'field.definition.unpublishRoles.title': 'Wer Dokumente offline nehmen kann',
  'field.definition.unpublishRoles.description':
    'Alle anderen müssen es beantragen. Wenn Sie keine Rolle wählen, können es alle, die veröffentlichen dürfen.',
  'field.definition.forwardOnly.title': 'Nur vorwärts',
  'field.definition.forwardOnly.description':
    'Ein Dokument kann nur zurück, wenn jemand Änderungen anfordert.',
  'field.definition.filter.title': 'Filter',
  'field.definition.filter.description':
    'Diesen Workflow nur für einige Dokumente seiner Typen verwenden. Die übrigen folgen einem anderen Workflow oder keinem.',
  'field.definition.priority.title': 'Priorität',
  'field.definition.priority.description':
    'Wenn mehrere Workflows auf ein Dokument zutreffen, folgt es dem mit der höchsten Zahl.',
  'field.definition.workingDays.title': 'Arbeitstage',
  'field.definition.workingDays.description':
    'Nur an diesen Tagen werden Tage gezählt und Erinnerungen gesendet. Ohne Angabe zählt jeder Tag.',
  'field.definition.reviewEveryDays.title':
    'Tage zwischen den Kontrollen einer veröffentlichten Seite',
  'field.definition.reviewEveryDays.description':
    'So lange nach der Freigabe einer Seite werden ihre Verantwortlichen gefragt, ob sie noch stimmt.',
  'field.definition.ownerRoles.title': 'Wer eine veröffentlichte Seite verantwortet',
  'field.definition.ownerRoles.description':
    'Gefragt wird, wem auf der Seite eine dieser Rollen zugewiesen ist, sonst alle, die eine davon haben.',

  'field.place.label.title': 'Bezeichnung',
  'field.place.slug.title': 'Slug',
  'field.place.slug.description': 'Ein Dokument speichert dies als seinen Status.',
  'field.place.enablePublishing.title': 'Veröffentlichen erlauben',
  'field.place.enablePublishing.description':
    'Ein Dokument kann veröffentlicht werden, solange es hier ist.',
  'field.place.autoPublish.title': 'Automatisch veröffentlichen',
  'field.place.autoPublish.description':
    'Der Workflow-Server veröffentlicht ein Dokument, wenn es hier ankommt.',
  'field.place.icon.title': 'Symbol',
  'field.place.color.title': 'Farbe',
  'field.place.stageCriteria.title': 'Hinweise',
  'field.place.stageCriteria.description':
    'Diese Hinweise liest, wer ein Dokument hierher verschiebt, vor dem Bestätigen.',
  'field.place.dueInDays.title': 'Verfügbare Tage',
  'field.place.dueInDays.description':
    'Nach so vielen Tagen in der Phase ist ein Dokument überfällig.',
  'field.place.allowedRoles.title': 'Wer ein Dokument hierher verschieben kann',
  'field.place.allowedRoles.description':
    'Wenn Sie keine Rolle wählen, können es alle, die das Dokument bearbeiten dürfen.',
  'field.place.requireValid.title': 'Gültiges Dokument verlangen',
  'field.place.requireValid.description':
    'Ein Dokument mit Validierungsfehlern kann nicht hierher verschoben werden.',
  'field.place.condition.title': 'Nur nötig, wenn',
  'field.place.condition.description': 'Andere Dokumente überspringen diese Phase.',
  'field.place.onlyWhenChanged.title': 'Nötig, wenn sich diese Felder ändern',
  'field.place.onlyWhenChanged.description':
    'Ein Dokument überspringt diese Phase, außer eines dieser Felder weicht von der veröffentlichten Version ab oder die Bedingungen oben treffen zu.',
  'field.place.taskTemplates.title': 'Aufgaben',
  'field.place.taskTemplates.description':
    'Diese Aufgaben werden jedes Mal erstellt, wenn ein Dokument in die Phase kommt.',
  'field.place.enableCompletionGating.title': 'Aufgaben verlangen',
  'field.place.enableCompletionGating.description':
    'Solange eine Pflichtaufgabe offen ist, kann ein Dokument weder weitergehen noch veröffentlicht werden.',
  'field.place.requireResolvedComments.title': 'Gelöste Kommentare verlangen',
  'field.place.requireResolvedComments.description':
    'Solange ein Kommentar zu einem seiner Felder offen ist, kann ein Dokument weder weitergehen noch veröffentlicht werden.',
  'field.place.gatingOverrideRoles.title': 'Wer Offenes übergehen kann',
  'field.place.gatingOverrideRoles.description':
    'Diese Rollen können ein Dokument mit einer Begründung weitergeben, obwohl Aufgaben oder Kommentare offen sind. Wenn Sie keine Rolle wählen, kann es niemand.',
  'field.place.requiredApprovals.title': 'Nötige Freigaben',
  'field.place.requiredApprovals.description': 'So viele verschiedene Personen müssen freigeben.',
  'field.place.approverRoles.title': 'Wer freigeben kann',
  'field.place.approverRoles.description':
    'Wenn Sie keine Rolle wählen, können es alle, die das Dokument bearbeiten dürfen.',
  'field.place.approvalFromEach.title': 'Eine aus jeder Rolle',
  'field.place.approvalFromEach.description':
    'Für jede oben gewählte Rolle muss eine andere Person freigeben.',
  'field.place.confirmEdits.title': 'Änderungen bestätigen',
  'field.place.confirmEdits.description':
    'Wenn jemand anderes das Dokument hier bearbeitet, muss die Person, die es eingereicht hat, die Änderungen bestätigen.',
  'field.place.lockEditing.title': 'Bearbeitung sperren',
  'field.place.lockEditing.description':
    'Ein Dokument kann nicht bearbeitet werden, solange es hier ist.',
  'field.place.editorRoles.title': 'Wer trotzdem bearbeiten kann',
  'field.place.editorRoles.description': 'Wenn Sie keine Rolle wählen, kann es niemand.',
  'field.place.allowSelfApproval.title': 'Eigene Freigabe erlauben',
  'field.place.allowSelfApproval.description':
    'Wer ein Dokument eingereicht hat, kann es auch freigeben.',
  'field.place.allowLaterEdits.title': 'Spätere Änderungen erlauben',
  'field.place.allowLaterEdits.description':
    'Hier erteilte Freigaben zählen weiterhin, wenn das Dokument in einer späteren Phase bearbeitet wird.',
  'field.place.enableNotifications.title': 'Benachrichtigungen senden',
  'field.place.enableNotifications.description':
    'Nachrichten werden nur gesendet, solange der Workflow-Server läuft.',
  'field.place.notifyUserTypes.title': 'Wer benachrichtigt wird',
  'field.place.notifyUserTypes.description':
    'Wenn Sie keine Rolle wählen, werden alle benachrichtigt, die dem Dokument zugewiesen sind.',
  'field.place.escalateTo.title': 'Eskalieren an',
  'field.place.escalateTo.description':
    'Diese Rollen werden außerdem benachrichtigt, wenn ein Dokument überfällig ist oder niemand mehr da ist, der es freigeben kann.',
  'field.place.tone.title': 'Farbe',
  'field.place.unpublishOnEntry.title': 'Beim Eintritt offline nehmen',
  'field.place.unpublishOnEntry.description':
    'Ein veröffentlichtes Dokument wird offline genommen, wenn es hierher verschoben wird.',
  'field.place.completionCriteria.title': 'Abschlusskriterien',

  'field.offRamp.allowedRoles.description':
    'Nur diese Rollen können es wieder herausnehmen. Wenn Sie keine Rolle wählen, können es alle, die das Dokument bearbeiten dürfen.',
  'field.role.label.title': 'Bezeichnung',
  'field.role.slug.title': 'Slug',
  'field.role.slug.description':
    'Phasen und Zuweisungen verweisen über den Slug auf die Rolle. Ändern Sie ihn deshalb möglichst nicht.',
  'field.role.description.title': 'Beschreibung',
  'field.role.projectRoles.title': 'Projektrollen',
  'field.role.projectRoles.description':
    'Wer im Sanity-Projekt eine dieser Rollen hat, hat auch diese Rolle.',
  'field.role.members.title': 'Mitglieder',
  'field.role.members.description':
    'Diese Personen haben diese Rolle ebenfalls, unabhängig von ihrer Projektrolle.',
  'field.role.approveByLink.title': 'Per Link freigeben',
  'field.role.approveByLink.description':
    'Personen mit dieser Rolle können aus einer E-Mail heraus freigeben, ohne sich anzumelden.',
  'field.role.guests.title': 'Gäste',
  'field.role.guests.description':
    'Personen ohne Sanity-Konto. In einem öffentlichen Dataset können alle ihre Adressen lesen.',
  'field.role.email.title': 'Gemeinsames Postfach',
  'field.role.email.description':
    'E-Mails für diese Rolle gehen an diese Adresse statt an jedes Mitglied.',
  'field.role.attribute.title': 'Benutzerattribut',
  'field.role.attribute.description': 'Wer in Sanity dieses Attribut hat, hat diese Rolle.',
  'field.task.title.title': 'Titel',
  'field.task.description.title': 'Beschreibung',
  'field.task.assigneeRole.title': 'Zuständig',
  'field.task.assigneeRole.description':
    'Die Aufgabe geht an die Person, die dem Dokument in dieser Rolle zugewiesen ist.',
  'field.task.dueInDays.title': 'Fällig nach Tagen',
  'field.task.required.title': 'Pflichtaufgabe',
  'field.assignment.assignmentType.title': 'Rolle',
  'field.assignment.userId.title': 'Person',
  'field.guest.name.title': 'Name',
  'field.guest.email.title': 'E-Mail',
  'field.attribute.key.title': 'Schlüssel',
  'field.attribute.value.title': 'Wert',
  'field.workingDays.timeZone.title': 'Zeitzone',
  'field.workingDays.weekdays.title': 'Wochentage',
  'field.workingDays.holidays.title': 'Feiertage',
  'field.tracker.statuses.title': 'Statusverlauf',
  'panel.next.publisher-parts_one':
    'Wartet auf {{titles}}, das zusammen mit diesem Dokument veröffentlicht wird.',
  'panel.next.publisher-parts_other':
    'Wartet auf {{titles}}, die zusammen mit diesem Dokument veröffentlicht werden.',
  'parts.title': 'Bestandteile',
  'parts.explained': 'Diese Dokumente gehören zu diesem und haben unveröffentlichte Änderungen.',
  'parts.translation': 'Übersetzung',
  'parts.translation-into': 'Übersetzung: {{language}}',
  'parts.new': 'Neu',
  'parts.unreviewed': 'Ungeprüft',
  'parts.unreviewed-hint': 'Es hat keinen Workflow, deshalb prüft es niemand.',
  'parts.open': 'Öffnen',
  'parts.open-named': '„{{title}}“ öffnen',
  'parts.failed':
    'Die Bestandteile konnten nicht aufgelistet werden. Dies gilt deshalb nur für das Dokument selbst.',
  'parts.page-changes': 'Was sich in „{{title}}“ geändert hat',
  'parts.submit': 'Die Bestandteile, die Sie ankreuzen, gehen mit in die Prüfung.',
  'parts.move': 'Die Bestandteile, die Sie ankreuzen, gehen mit in ihre nächste Phase.',
  'parts.approve':
    'Sie geben auch die Bestandteile frei, die Sie ankreuzen, und zwar so, wie sie hier zu sehen sind.',
  'parts.request-changes': 'Die Bestandteile, die Sie ankreuzen, werden mit zurückgeschickt.',
  'parts.withdraw': 'Die Bestandteile, die Sie ankreuzen, werden mit zurückgezogen.',
  'parts.count_one': 'Ein Bestandteil hat unveröffentlichte Änderungen.',
  'parts.count_other': '{{count}} Bestandteile haben unveröffentlichte Änderungen.',
  'parts.publish': 'Mit Bestandteilen veröffentlichen',
  'parts.publish-hint':
    'Dieses Dokument und die Bestandteile, die Sie ankreuzen, werden im selben Moment veröffentlicht. Wenn das bei einem nicht geht, wird keines veröffentlicht.',
  'parts.publish-confirm_one': 'Nur dieses Dokument veröffentlichen',
  'parts.publish-confirm_other': '{{count}} Dokumente veröffentlichen',
  'parts.not-ready': '„{{title}}“ ist nicht bereit. {{why}}',
  'parts.needed':
    '„{{title}}“ verweist auf „{{part}}“ und kann nicht ohne dieses Dokument veröffentlicht werden.',
  'parts.none': 'Bei keinem Bestandteil gibt es noch etwas zu veröffentlichen.',
  'publish.without-parts':
    'Dieses Dokument wurde zusammen mit seinen Bestandteilen geprüft, und hiermit wird keiner davon veröffentlicht. Wenn sie noch nicht veröffentlicht sind, wählen Sie oben im Formular „Mit Bestandteilen veröffentlichen“.',
  'inbox.stuck': 'Wartet auf die Freigabe von Abwesenden',
}
