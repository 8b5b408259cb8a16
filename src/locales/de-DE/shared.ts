export default {
  'refusal.stage-not-publishable':
    'Veröffentlichen ist erst in {{stages}} möglich. Das Dokument ist jetzt in {{stage}}.',
  'refusal.no-publishable-stage':
    'Veröffentlichen ist nur in einer Phase möglich, die es erlaubt, und der Workflow dieses Dokuments hat keine.',
  'refusal.stranded':
    'Dieses Dokument ist in der Phase „{{slug}}“, die es in seinem Workflow nicht gibt. Starten Sie das Dokument neu, um fortzufahren.',
  'refusal.damaged-field':
    'Das Feld „{{field}}“ dieses Dokuments ist beschädigt: Es muss eine Liste sein. Bitten Sie Ihr Entwicklungsteam, es zu reparieren oder zu entfernen.',
  'refusal.other-workflow':
    'Veröffentlichen ist erst am Ende des Workflows „{{title}}“ möglich, der jetzt für dieses Dokument gilt.',
  'refusal.never-signed-off':
    'Dieser Inhalt wurde noch nicht geprüft. Reichen Sie ihn zur Prüfung ein, bevor Sie ihn veröffentlichen.',
  'refusal.changed-since-approval':
    'Dieses Dokument wurde seit der Freigabe geändert. Es muss erneut geprüft werden, bevor es veröffentlicht werden kann.',
  'refusal.changed-fields':
    'Die Änderungen betreffen {{fields}}. Wenn eine Aktion beim Veröffentlichen selbst ein Feld setzt, tragen Sie es im Workflow unter „Felder, die keine Prüfung brauchen“ (ignoreFields) ein.',
  'refusal.role-to-enter':
    'Nur wer die Rolle {{roles}} hat, kann ein Dokument nach {{stage}} verschieben.',
  'refusal.role-to-leave':
    'Nur wer die Rolle {{roles}} hat, kann ein Dokument aus {{stage}} herausnehmen.',
  'refusal.approvals-missing_one': 'In {{stage}} fehlt noch eine Freigabe.',
  'refusal.approvals-missing_other': 'In {{stage}} fehlen noch {{count}} Freigaben.',
  'refusal.roles-missing': 'In {{stage}} fehlt noch die Freigabe von {{roles}}.',
  'refusal.self-approval':
    'Sie haben dieses Dokument eingereicht, deshalb muss es jemand anderes prüfen.',
  'refusal.not-named':
    'Ein Robot oder ein Gast kann in der Phase {{stage}} nur prüfen, wenn eine ihrer Rollen ihn nennt.',
  'refusal.role-to-review': 'Nur wer die Rolle {{roles}} hat, kann in der Phase {{stage}} prüfen.',
  'refusal.edits-unconfirmed':
    'Dieses Dokument wurde nach dem Einreichen bearbeitet. Wer es eingereicht hat, muss die Änderungen bestätigen, bevor es {{stage}} verlässt.',
  'refusal.submitter-confirms':
    'Nur wer dieses Dokument eingereicht hat, kann die Änderungen bestätigen.',
  'refusal.stage-missed':
    'Vor dem Veröffentlichen muss das Dokument die Phase {{stage}} durchlaufen: Sie wurde übersprungen und ist jetzt nötig.',
  'refusal.stage-owed':
    'Dieses Dokument wurde geändert, seit es {{stage}} durchlaufen hat, und muss deshalb dorthin zurück.',
  'refusal.approvals-void':
    'Dieser Inhalt wurde in der Phase {{stage}} nicht freigegeben und muss deshalb dorthin zurück.',
  'refusal.not-admitted':
    'Jemand mit der Rolle {{roles}} muss diesen Inhalt noch nach {{stage}} verschieben.',
  'refusal.invalid-document':
    'Beheben Sie die Validierungsfehler, bevor Sie das Dokument nach {{stage}} verschieben.',
  'refusal.tasks-open_one': 'In {{stage}} ist eine Pflichtaufgabe noch nicht erledigt.',
  'refusal.tasks-open_other': 'In {{stage}} sind {{count}} Pflichtaufgaben noch nicht erledigt.',
  'refusal.tasks-unavailable':
    'Die Aufgaben von {{stage}} konnten nicht gelesen werden und gelten deshalb nicht als erledigt.',
  'refusal.tasks-withheld':
    'Sie dürfen die Aufgaben von {{stage}} nicht lesen. Bitten Sie einen Administrator, Ihrer Rolle die Berechtigung {{grant}} zu geben.',
  'refusal.role-to-override':
    'Nur wer die Rolle {{roles}} hat, kann die offenen Aufgaben von {{stage}} übergehen.',
  'refusal.no-override': 'Niemand kann die offenen Aufgaben von {{stage}} übergehen.',
  'refusal.comments-open_one':
    'Ein Kommentar ist noch offen. Er muss gelöst werden, bevor das Dokument {{stage}} verlässt.',
  'refusal.comments-open_other':
    '{{count}} Kommentare sind noch offen. Sie müssen gelöst werden, bevor das Dokument {{stage}} verlässt.',
  'refusal.role-to-pass-comments':
    'Nur wer die Rolle {{roles}} hat, kann die offenen Kommentare in der Phase {{stage}} übergehen.',
  'refusal.comments-unavailable':
    'In {{stage}} müssen die Kommentare gelöst sein, aber sie konnten nicht gelesen werden.',
  'refusal.comments-off':
    'In {{stage}} müssen die Kommentare gelöst sein, aber Kommentare sind ausgeschaltet. Bitten Sie einen Administrator, sie einzuschalten oder den Workflow zu ändern.',
  'refusal.comments-elsewhere':
    'In {{stage}} müssen die Kommentare gelöst sein, aber dieses Studio speichert sie dort, wo der Workflow sie nicht lesen kann (beta.comments.v2).',
  'refusal.request-open':
    'Jemand hat beantragt, dieses Dokument offline zu nehmen, und beim Verwerfen ginge der Antrag verloren. Jemand mit der Rolle {{roles}} muss ihn zuerst beantworten.',
  'refusal.role-to-unpublish':
    'Nur wer die Rolle {{roles}} hat, kann ein veröffentlichtes Dokument offline nehmen. Wählen Sie „Unveröffentlichen beantragen“, um darum zu bitten.',
  'refusal.locked':
    'In der Phase {{stage}} ist die Bearbeitung gesperrt. Dieser Inhalt kann deshalb weder geändert noch verworfen werden.',
  'refusal.live-changed':
    'Das veröffentlichte Dokument wurde geändert, seit die Arbeit an dieser Fassung begann. Das Veröffentlichen würde seine Änderungen an {{fields}} überschreiben.',
  'refusal.live-would-be-lost':
    'Das veröffentlichte Dokument enthält Änderungen, die seinem Entwurf oder seiner Version fehlen und beim Unveröffentlichen verloren gingen. Verwerfen Sie zuerst diese Fassung, oder wählen Sie „Überschreiben“.',
  'refusal.live-trail-changed_one':
    'Das veröffentlichte Dokument hat einen Eintrag im Audit-Trail, der dieser Fassung fehlt. Beim Veröffentlichen ginge er verloren.',
  'refusal.live-trail-changed_other':
    'Das veröffentlichte Dokument hat {{count}} Einträge im Audit-Trail, die dieser Fassung fehlen. Beim Veröffentlichen gingen sie verloren.',
  'refusal.no-workflow':
    'Für dieses Dokument vom Typ „{{type}}“ gilt kein veröffentlichter Workflow.',
  'refusal.invalid-definition':
    'Der Workflow „{{title}}“ kann nicht verwendet werden: {{problem}}.',
  'refusal.invalid-filter': 'Der Filter des Workflows „{{title}}“ kann nicht ausgewertet werden.',
  'refusal.competing-definitions':
    'Die Workflows „{{first}}“ und „{{second}}“ gelten beide für dieses Dokument. Geben Sie einem eine höhere Priorität.',
  'refusal.definitions-unavailable':
    'Die Workflows konnten nicht geladen werden. Verschieben und Veröffentlichen sind deshalb vorerst nicht möglich: {{error}}',
  'refusal.definition-withheld':
    'Sie dürfen den Workflow dieses Dokuments nicht lesen, deshalb kann es nicht veröffentlicht werden.',
  'refusal.mistyped-type':
    'Der Workflow „{{title}}“ gilt für „{{given}}“, gemeint ist wohl „{{type}}“. Korrigieren Sie seinen Dokumenttyp.',
  'refusal.studio-changed':
    'Die Workflow-Schritte sind ausgeschaltet, weil das Studio neuer ist als sein Workflow-Plugin. Bitten Sie Ihr Entwicklungsteam, sanity-plugin-workflows zu aktualisieren.',
  'refusal.unknown-request':
    'Dieses Studio hat etwas angefragt, das sein Workflow-Plugin noch nicht kennt. Es wurde nichts geändert. Bitten Sie Ihr Entwicklungsteam, sanity-plugin-workflows zu aktualisieren.',
  'refusal.variant':
    'Eine Variante kann keinen Workflow durchlaufen und deshalb nicht veröffentlicht werden, solange ihr Typ einen hat.',
  'refusal.proposal':
    'Diese Änderungen sind nur ein Vorschlag. Übernehmen Sie sie in einen Entwurf oder ein Release, um sie prüfen zu lassen.',
  'refusal.unknown-task': 'Die Checkliste von {{stage}} hat keinen Punkt „{{task}}“.',
  'refusal.unknown-role': 'Dieser Workflow hat keine Rolle „{{role}}“.',
  'refusal.unknown-stage': 'Dieser Workflow hat keine Phase oder Nebenphase „{{slug}}“.',
  'refusal.already-there': 'Das Dokument ist bereits in {{stage}}.',
  'refusal.already-approved': 'Sie haben diesen Inhalt bereits freigegeben.',
  'refusal.nothing-to-do': 'Es gibt nichts zu ändern.',
  'refusal.forward-only':
    'Dieser Workflow läuft nur vorwärts. Das Dokument kann deshalb nicht in eine frühere Phase zurück.',
  'refusal.reason-required': 'Eine Begründung ist erforderlich.',
  'refusal.bad-link':
    'Ein Anhang muss ein http- oder https-Link mit höchstens {{max}} Zeichen sein.',
  'refusal.reason-too-long':
    'Eine Begründung oder Notiz darf höchstens {{max}} Zeichen haben, diese hat {{length}}.',
  'refusal.jump-refused':
    'Dieses Dokument wurde seit der Freigabe geändert und kann deshalb nicht direkt nach {{stage}} zurück. Es muss die früheren Phasen erneut durchlaufen.',
  'refusal.return-first':
    'Aus {{offRamp}} kann dieses Dokument nur nach {{stage}} oder in eine frühere Phase zurück.',
  'refusal.no-review-here': 'In der Phase {{stage}} werden keine Dokumente geprüft.',
  'refusal.not-earlier':
    'Ein Dokument kann nur in eine Phase vor {{stage}} zurückgeschickt werden.',
  'refusal.role-to-bypass':
    'Nur wer die Rolle {{roles}} hat, kann ohne Prüfung veröffentlichen oder Inhalte migrieren.',
  'refusal.no-bypass':
    'In diesem Workflow kann niemand ohne Prüfung veröffentlichen oder Inhalte migrieren.',
  'refusal.second-person':
    'Sie können dies nicht als gesehen markieren. Das muss jemand tun, der freigeben darf und es nicht selbst veröffentlicht hat.',
  'refusal.not-live': 'Dieses Dokument ist nicht veröffentlicht.',
  'refusal.already-asked': 'Das Unveröffentlichen wurde bereits beantragt.',
  'refusal.no-restart': 'Dieses Dokument muss nicht neu gestartet werden.',
  'refusal.taken-down':
    '{{user}} hat es am {{time}} offline genommen. Das darf nur, wer die Rolle {{roles}} hat.',
  'refusal.invalid-date':
    '„{{value}}“ ist kein Datum. Schreiben Sie Jahr, Monat und Tag, etwa 2027-03-14.',
  'refusal.date-passed': 'Dieser Tag, {{value}}, ist schon vorbei.',
  'refusal.unknown-zone':
    '„{{value}}“ ist keine Zeitzone. Verwenden Sie einen Namen wie Europe/Berlin.',
  'refusal.unfit-deputy':
    'Wählen Sie als Vertretung eine andere Person, die Mitglied des Projekts ist und bearbeiten darf.',
  'refusal.no-page-checks':
    'In diesem Workflow werden veröffentlichte Seiten nicht regelmäßig kontrolliert.',
  'refusal.role-to-check':
    'Nur wer die Rolle {{roles}} hat, kann bestätigen, dass diese Seite noch stimmt.',
  'refusal.record-deleted':
    '{{user}} hat am {{time}} das private Protokoll gelöscht. Führen Sie bald "npx sanity-plugin-workflows doctor --mend" aus, solange es noch im Verlauf von Sanity steht.',
  'refusal.record-shortened_one':
    '{{user}} hat am {{time}} einen Eintrag aus dem privaten Protokoll entfernt. Führen Sie bald "npx sanity-plugin-workflows doctor --mend" aus, solange er noch im Verlauf von Sanity steht.',
  'refusal.record-shortened_other':
    '{{user}} hat am {{time}} {{count}} Einträge aus dem privaten Protokoll entfernt. Führen Sie bald "npx sanity-plugin-workflows doctor --mend" aus, solange sie noch im Verlauf von Sanity stehen.',
  'refusal.record-incomplete':
    'Im privaten Protokoll fehlen frühere Runden, und der Verlauf von Sanity zeigt nicht, warum. Sie lassen sich aus einer Sicherung importieren.',
  'refusal.forged': 'Ein Eintrag im Namen von {{named}} wurde von {{author}} geschrieben.',
  'refusal.tampered': '{{author}} hat am {{time}} Einträge verändert, umsortiert oder entfernt.',
  'refusal.not-verified':
    'Die Prüfung konnte nicht verifiziert werden, weil der Verlauf von Sanity sie nicht vollständig zeigt. Beginnen Sie eine neue Runde.',
  'refusal.wound-back':
    'Dieser Entwurf ist ein früherer Stand eines Entwurfs, der zurückgeschickt oder verworfen wurde. Beginnen Sie eine neue Runde.',
  'refusal.not-by-the-rules':
    'Der Eintrag im Audit-Trail vom {{time}} passt nicht zu den Regeln und Rollen, die der Server kennt, und konnte deshalb nicht verifiziert werden. Beginnen Sie eine neue Runde.',
  'refusal.not-reviewed':
    'Zum automatischen Veröffentlichen muss im Workflow „Änderungen prüfen“ eingeschaltet sein.',
  'refusal.was-taken-down':
    'Dieses Dokument wurde nach der Freigabe offline genommen. Beginnen Sie eine neue Runde, oder öffnen und veröffentlichen Sie es selbst.',
  'refusal.other-workflow-live':
    'Das veröffentlichte Dokument folgt dem Workflow „{{title}}“. Deshalb muss diese Fassung jemand veröffentlichen, der dazu berechtigt ist.',
  'refusal.other-type': 'Das veröffentlichte Dokument mit dieser ID hat einen anderen Typ.',
  'refusal.unrecorded-status':
    'Der Audit-Trail zeigt nicht, dass jemand dieses Dokument nach {{stage}} verschoben hat.',
  'refusal.not-found': 'Es gibt kein Dokument dieses Typs mit der ID „{{id}}“.',
  'refusal.in-release': 'Diese Version wird mit ihrem Release veröffentlicht.',
  'refusal.invalid-to-publish': 'Beheben Sie vor dem Veröffentlichen die Validierungsfehler.',
  'refusal.no-draft': 'Es gibt keinen Entwurf zum Veröffentlichen.',
  'refusal.marked-to-unpublish':
    'Diese Fassung ist dafür markiert, die Veröffentlichung ihrer Seite aufzuheben, und kann deshalb nicht veröffentlicht werden. Verwerfen Sie sie, oder bitten Sie Ihr Entwicklungsteam, die Markierung (_system.delete) zu entfernen.',
  'refusal.edited-and-published':
    'Diese Änderung kann nicht in einem Schritt gespeichert und veröffentlicht werden, weil niemand sie geprüft hat.',
  'refusal.changed-meanwhile':
    'Der Inhalt hat sich inzwischen geändert. Lesen Sie ihn zuerst noch einmal.',
  'refusal.document-too-large': 'Das Dokument ist zu groß zum Speichern.',
  'refusal.moved-meanwhile':
    'Das Dokument wurde inzwischen nach {{stage}} verschoben. Es wurde deshalb nichts geändert.',
  'refusal.busy':
    'Das Dokument hat sich während des Speicherns immer wieder geändert. Es wurde nichts gespeichert. Versuchen Sie es noch einmal.',
  'refusal.still-referenced':
    'Andere Dokumente verweisen auf dieses, deshalb kann es nicht offline genommen werden. Es wurde nichts geändert.',
  'refusal.refers-to-unpublished':
    'Dieses Dokument verweist auf eines, das nicht veröffentlicht ist. Veröffentlichen Sie jenes zuerst.',
  'refusal.forbidden': 'Sie haben keine Berechtigung für diese Änderung.',
  'refusal.record-forbidden':
    'Es wurde nichts geändert, weil das Protokoll nicht geschrieben werden kann. Ihre Rolle braucht die Berechtigungen create und update für Entwürfe vom Typ „{{type}}“.',
  'refusal.record-withheld':
    'Das Protokoll kann nicht gelesen werden. Ihre Rolle braucht die Berechtigung read für Entwürfe vom Typ „{{type}}“.',
  'refusal.missing-grant':
    'Dazu sind Sie nicht berechtigt. Bitten Sie einen Administrator, Ihrer Rolle die Berechtigung {{grant}} zu geben.',
  'refusal.signed-out':
    'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an, und versuchen Sie es dann noch einmal.',

  'change.added': 'Hinzugefügt',
  'change.removed': 'Entfernt',
  'change.moved': 'Von Position {{position}} hierher verschoben',
  'change.item': 'Element {{position}}',
  'change.unchanged_one': 'Ein weiteres Element ist unverändert',
  'change.unchanged_other': '{{count}} weitere Elemente sind unverändert',
  'change.internal': 'Dies liest sich wie zuvor. Nur die Art der Speicherung hat sich geändert.',
  'change.true': 'Ja',
  'change.false': 'Nein',
  'change.no-value': 'Kein Wert',
  'change.no-text': 'Kein Text',
  'change.no-items': 'Keine Elemente',
  'change.no-fields': 'Keine Felder',
  'change.no-type': 'Kein Typ',
  'change.no-words': 'Ein leerer Absatz',
  'change.was': 'Vorher: {{format}}',
  'change.style.normal': 'normaler Text',
  'change.style.heading': 'Überschrift {{level}}',
  'change.style.blockquote': 'Zitat',
  'change.list.bullet': '{{style}}, in einer Aufzählung auf Ebene {{level}}',
  'change.list.number': '{{style}}, in einer nummerierten Liste auf Ebene {{level}}',
  'change.list.other': '{{style}}, in einer Liste „{{list}}“ auf Ebene {{level}}',
  'change.struck-out': 'durchgestrichen',
  'change.before': 'Vorher',
  'change.after': 'Jetzt',
  'change.picture': 'Bild',
  'change.crop': 'Der Zuschnitt wurde geändert',
  'change.hotspot': 'Der Hotspot wurde geändert',
  'change.crop.new': 'Es ist zugeschnitten',
  'change.hotspot.new': 'Es hat einen Hotspot',
  'change.missing': 'in diesem Dataset nicht gefunden',
  'change.field.href': 'Adresse',
  'change.field.alt': 'Alternativtext',
  'change.field.type': 'Typ',
  'change.field.key': 'Schlüssel',
  'change.field.ref': 'Verweist auf',
  'change.field.markDefs': 'Links und Annotationen',
  'refusal.waits-for-part':
    'Dieses Dokument wird zusammen mit „{{title}}“ veröffentlicht, das noch nicht bereit ist.',
  'refusal.too-many-parts':
    'Eine Seite kann höchstens {{max}} Bestandteile mitnehmen, und diese hat mehr. Veröffentlichen Sie zuerst einige davon, oder verwenden Sie ein Release.',
}
