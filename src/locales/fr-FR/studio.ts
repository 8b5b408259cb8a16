export default {
  'path.label': 'Étapes du workflow',
  'path.off-ramps': 'Étapes annexes',
  'path.loading': 'Chargement du workflow',
  'path.done': '{{stage}}, étape terminée',
  'path.current': '{{stage}}, étape actuelle',
  'path.coming': '{{stage}}, étape à venir',
  'path.skipped': '{{stage}}, étape sautée',
  'path.off-ramp': '{{stage}}, étape annexe',

  'move-to': 'Déplacer vers {{stage}}',
  'lock': 'La modification est verrouillée à cette étape.',
  'failure': 'L’opération n’a pas abouti. Vérifiez votre connexion et réessayez. ({{error}})',
  'failure.title': 'L’opération a échoué',
  'restore.confirm': 'Restaurer ce contenu ? L’étape et la piste d’audit restent telles quelles.',
  'restore.locked': 'La modification est verrouillée : rien ne peut donc être restauré.',
  'validation.not-ready': 'Pas encore prêt à être publié',
  'tracker.failed':
    'Le document est publié, mais son historique n’a pas été mis à jour. {{failure}}',
  'structure.title': '{{type}} par étape',
  'badge.hint': 'Ce document suit le workflow « {{workflow}} ».',
  'badge.changed': 'Modifié depuis l’approbation',
  'publish.overwrites':
    'Le document en ligne a changé depuis le début du travail sur ce brouillon. Publier écrase ses modifications dans : {{fields}}.',
  'publish.scheduled':
    'Une autre version de ce document est programmée. Le moment venu, elle remplacera ce que vous publiez maintenant.',
  'discard.drops_one':
    'Annuler les modifications supprime aussi {{count}} entrée ajoutée à la piste d’audit depuis la dernière publication.',
  'discard.drops_other':
    'Annuler les modifications supprime aussi {{count}} entrées ajoutées à la piste d’audit depuis la dernière publication.',

  'dialog.cancel': 'Annuler',
  'dialog.note': 'Note (facultative)',
  'dialog.note-hint': 'Enregistrée dans la piste d’audit.',
  'dialog.note-hint-tasks':
    'Enregistrée dans la piste d’audit, et ajoutée en commentaire à chaque tâche.',
  'dialog.reason': 'Motif',
  'dialog.reason-hint': 'Obligatoire. Enregistré dans la piste d’audit.',
  'dialog.new-tasks': 'Tâches de cette étape',
  'dialog.unpublishes': 'Le document sera dépublié. Son contenu est conservé en brouillon.',
  'dialog.gated': 'Terminez d’abord les tâches de l’étape {{stage}}',
  'dialog.override': 'Passer outre',
  'dialog.override-reason': 'Motif de la dérogation',

  'task.assignee': 'Responsable de la tâche {{task}}',
  'task.unassigned': 'Non attribuée',
  'task.optional': 'Facultative',
  'task.due': 'Pour le {{date}}',
  'task.overdue': 'En retard depuis le {{date}}',
  'task.done': 'Terminée',
  'task.open': 'Ouverte',
  'task.missing': 'Non créée',
  'task.unreadable': 'Lecture impossible',

  'audit.title': 'Piste d’audit',
  'audit.close': 'Fermer',
  'audit.empty': 'Ce document n’a encore connu aucun événement.',
  'audit.foreign':
    'Certaines entrées ont été copiées depuis un autre document. Elles ne comptent pas ici et ne sont donc pas affichées.',
  'audit.round': 'Cycle {{number}}',
  'audit.history': 'Historique ({{count}})',
  'audit.renamed': '{{former}} (désormais {{now}})',
  'audit.older': 'Afficher les entrées plus anciennes',
  'audit.export-csv': 'Exporter en CSV',
  'audit.export-json': 'Exporter en JSON',
  'audit.release': 'Publication groupée : {{release}}',
  'audit.replaced':
    'Ce document a été remplacé en dehors de Studio et ne contient plus les entrées ci-dessous. Il doit être relu à nouveau.',
  'audit.no-history':
    'L’historique de Sanity n’a pas pu être lu : il peut donc manquer une publication faite en dehors de Studio.',
  'audit.verifying': 'Vérification de ce cycle dans l’historique de Sanity…',
  'audit.verified':
    'Vérifié : chaque entrée de ce cycle a été écrite par la personne qu’elle nomme.',
  'audit.verified-robots':
    'Vérifié : chaque entrée de ce cycle a été écrite par la personne qu’elle nomme, ou pour elle par un robot ({{robots}}).',
  'audit.not-verified': 'Non vérifié.',
  'audit.gap.expired': 'Une partie de ce cycle est antérieure à l’historique que conserve Sanity.',
  'audit.gap.withheld': 'L’historique de Sanity n’a pas pu être lu.',
  'audit.gap.arrived':
    'Les entrées sont arrivées avec le document, comme lors d’une importation ou d’une restauration.',
  'audit.gap.unruly':
    'Une entrée ne correspond pas aux règles et aux rôles du workflow. Ils ont pu changer depuis qu’elle a été écrite.',
  'audit.gap.untrusted':
    'Une entrée a été écrite au nom de quelqu’un par un robot ou un compte qui n’est plus connu.',
  'audit.broken': 'Ce cycle n’est pas fiable',

  'event.publish': 'A publié le document',
  'event.write': 'A modifié directement le document en ligne',
  'event.unpublish': 'A dépublié le document',
  'event.discard': 'A annulé les modifications non publiées',
  'event.delete': 'A supprimé le document',
  'event.stillCorrect': 'A contrôlé la page en ligne et l’a jugée toujours à jour',
  'event.restore': 'A restauré le document supprimé',
  'event.arrive': 'A déplacé le document vers l’étape {{to}}',
  'event.override-comments': 'A passé outre aux commentaires ouverts ({{to}})',
  'event.open-threads_one': '{{count}} commentaire était encore ouvert.',
  'event.open-threads_other': '{{count}} commentaires étaient encore ouverts.',
  'event.remove-deadline': 'A supprimé l’échéance',
  'event.unassign': 'A retiré l’attribution du rôle {{item}}',
  'event.badge.bypass': 'Non relu',
  'event.badge.link': 'Par lien',
  'event.badge.robot': 'Robot',
  'event.badge.override': 'Dérogation',
  'event.badge.sign-off': 'Feu vert',
  'event.on-behalf': 'Pour le compte de : {{name}}',
  'event.start': 'A lancé le workflow à l’étape {{to}}',
  'event.restart': 'A commencé un nouveau cycle à l’étape {{to}}',
  'event.move': 'A déplacé le document de l’étape {{from}} vers l’étape {{to}}',
  'event.requestChanges':
    'A demandé des modifications et renvoyé le document de l’étape {{from}} à l’étape {{to}}',
  'event.withdraw':
    'A retiré la soumission et ramené le document de l’étape {{from}} à l’étape {{to}}',
  'event.approve': 'A approuvé le document ({{to}})',
  'event.confirm': 'A confirmé les modifications ({{to}})',
  'event.withdrawApproval': 'A retiré son approbation ({{to}})',
  'event.askAgain': 'A de nouveau envoyé la demande d’approbation',
  'event.assign': 'A attribué le rôle {{item}} à {{name}}',
  'event.setDeadline': 'A fixé l’échéance au {{item}}',
  'event.tick': 'A coché « {{item}} »',
  'event.untick': 'A décoché « {{item}} »',
  'event.override': 'A passé outre aux tâches ouvertes ({{to}})',
  'event.overwrite': 'A choisi d’écraser les modifications du document en ligne',
  'event.recheck': 'A revérifié que le document est prêt à être publié ({{to}})',
  'event.replace': 'A remplacé le document, qui doit donc être relu à nouveau',
  'event.bypass': 'A sauté la relecture et déplacé le document vers l’étape {{to}}',
  'event.acknowledge': 'A examiné ce qui a été publié sans relecture',
  'event.requestUnpublishing': 'A demandé la dépublication',
  'event.declineUnpublishing': 'A refusé la dépublication',
  'event.takeDown': 'A retiré le document',
  'event.migrate': 'A migré le contenu en conservant ses approbations',
  'event.publishFailure': 'N’a pas pu publier le document',
  'event.unknown': 'A effectué une action que cette version du plugin ne sait pas décrire ({{to}})',

  'check.still-correct': 'Toujours à jour',
  'check.first': 'Le premier contrôle de la page en ligne est prévu le {{due}}.',
  'check.last':
    'La page en ligne a été contrôlée pour la dernière fois le {{date}}. Le prochain contrôle est prévu le {{due}}.',
  'check.due': 'La page en ligne n’a pas été contrôlée depuis le {{date}}, et doit l’être.',
  'check.switch': 'Pour la contrôler, choisissez « Publié » en haut de ce document.',
  'check.unknown':
    'Impossible de connaître la date du dernier contrôle de la page en ligne. {{failure}}',

  'deadline.date': 'Échéance',
  'deadline.hint':
    'L’échéance est le jour où un document doit être en ligne au plus tard. Elle ne publie rien.',
  'deadline.confirm': 'Fixer l’échéance',
  'deadline.remove': 'Supprimer l’échéance',
  'deadline.past': 'Cette date est déjà passée.',
  'deadline.title': 'Échéance',
  'deadline.later': 'L’échéance est fixée au {{date}}.',
  'deadline.near': 'L’échéance approche : {{date}}.',
  'deadline.today': 'L’échéance tombe aujourd’hui.',
  'deadline.missed': 'L’échéance est dépassée : {{date}}.',
  'deadline.set': 'Fixer une échéance',
  'deadline.change': 'Modifier l’échéance',
  'deadline.hint-live':
    'Le jour où la prochaine modification doit être en ligne au plus tard. Fixer cette date crée un brouillon, et rien ne change pour les lecteurs.',

  'reason.other': 'Indiquez un motif',
  'reason.other.confirm': 'Continuer',
  'reason.bypass': 'Publier sans relecture',
  'reason.bypass.confirm': 'Sauter la relecture',
  'reason.bypass.hint':
    'Le document est mis en ligne immédiatement. Les approbateurs sont prévenus, et l’un d’eux devra l’examiner ensuite.',
  'reason.bypass.in-release':
    'Le document sera mis en ligne avec sa publication groupée. Les approbateurs sont prévenus, et l’un d’eux devra l’examiner.',
  'reason.requestUnpublishing': 'Demander la dépublication',
  'reason.requestUnpublishing.confirm': 'Envoyer la demande',
  'reason.declineUnpublishing': 'Refuser la dépublication',
  'reason.declineUnpublishing.confirm': 'Refuser',

  'down.by': '{{name}} a retiré ce document',
  'down.by-unknown': 'Ce document a été retiré',
  'down.before': 'Avant de le retirer',
  'down.versions-stay':
    'Retirer un document n’arrête ni une programmation ni une publication groupée.',
  'down.continue': 'Continuer',
  'down.scheduled':
    'Une mise à jour est programmée pour le {{time}}. Elle remettrait ce document en ligne.',
  'down.release-scheduled':
    'La publication groupée « {{release}} » est programmée pour le {{time}}. Elle remettrait ce document en ligne.',
  'down.paused':
    'Une mise à jour programmée est suspendue. La reprendre remettrait ce document en ligne.',
  'down.in-release':
    'La publication groupée « {{release}} » contient une version de ce document. La lancer remettrait le document en ligne.',
  'down.stop-schedule': 'Suspendre la programmation',
  'down.stop-release': 'Déprogrammer la publication groupée',
  'down.discard': 'Abandonner cette version…',
  'down.discard-hint': 'Les modifications de cette version seront perdues.',
  'down.discard-confirm': 'Abandonner',
  'down.put-back': 'Si vous le publiez, il sera remis en ligne.',

  'attachment.add': 'Joindre un lien ou un fichier',
  'attachment.link': 'Un lien http ou https',
  'attachment.file': 'Téléverser un fichier',
  'attachment.not-secret':
    'L’adresse d’un fichier n’est pas secrète : quiconque la connaît peut le télécharger.',
  'attachment.public':
    'Dans un dataset public, n’importe qui peut lister et télécharger les fichiers téléversés. Ne téléversez rien de confidentiel.',
  'attachment.too-large': 'Ce fichier dépasse {{max}} Mo. Joignez plutôt un lien qui y mène.',

  'command.close': 'Fermer',
  'command.unsaved': 'Vos dernières modifications ne sont pas encore enregistrées',
  'command.take-down': 'Dépublier',
  'command.take-down-hint': 'Le document sera dépublié. Son contenu est conservé en brouillon.',
  'command.reason': 'Motif',
  'command.show-changes': 'Voir les modifications',
  'command.comments-first': 'Résolvez d’abord les commentaires à l’étape {{stage}}',
  'command.approve': 'Approuver',
  'command.failed': 'L’opération a échoué',
  'command.tasks-failed-title': 'Les tâches n’ont pas été mises à jour',
  'command.tasks-failed':
    'Votre modification est enregistrée, mais ses tâches n’ont pas pu l’être. {{failure}}',
  'command.repair': 'Réparer les tâches',
  'command.start': 'Lancer',
  'command.start-hint': 'Lancez le workflow pour créer ces tâches.',
  'command.repair-hint': 'Certaines de ces tâches n’ont pas été créées.',
  'command.approve-and-move': 'Approuver et déplacer vers {{stage}}',
  'command.request-changes': 'Demander des modifications',
  'command.send-back-to': 'Renvoyer à l’étape',
  'command.what-to-change': 'Que faut-il modifier ?',
  'command.what-to-change-hint':
    'Obligatoire. Affiché en haut du formulaire et enregistré dans la piste d’audit.',
  'command.new-round':
    'Un nouveau cycle de relecture commence : le document devra donc être approuvé à nouveau.',
  'command.new-round-yours':
    'Un nouveau cycle de relecture commence : le document devra donc être approuvé à nouveau. Vous compterez comme la personne qui l’a soumis.',
  'command.overwrite': 'Écraser le document en ligne',
  'command.overwrite-confirm': 'Écraser',
  'command.overwrite-hint':
    'Rien n’est encore publié. Cette copie pourra simplement remplacer le document en ligne dans son état actuel.',
  'command.overwrite-drops_one':
    'Cela supprimerait aussi {{count}} entrée de la piste d’audit que seul le document en ligne contient. Exportez-la d’abord si vous en avez besoin.',
  'command.overwrite-drops_other':
    'Cela supprimerait aussi {{count}} entrées de la piste d’audit que seul le document en ligne contient. Exportez-les d’abord si vous en avez besoin.',
  'command.overwrite-reason': 'Pourquoi faut-il l’écraser ?',
  'command.overwrite-reason-hint': 'Obligatoire. Enregistré dans la piste d’audit.',

  'bulk.cancel': 'Annuler',
  'bulk.progress_one': 'Traitement : {{done}} sur {{count}} document.',
  'bulk.progress_other': 'Traitement : {{done}} sur {{count}} documents.',
  'bulk.refused_one': '{{count}} refusé.',
  'bulk.refused_other': '{{count}} refusés.',
  'bulk.cancelled_one': '{{count}} annulé.',
  'bulk.cancelled_other': '{{count}} annulés.',
  'bulk.done': 'Terminé',
  'bulk.tasks-failed':
    'Terminé, mais ses tâches n’ont pas pu être enregistrées. Ouvrez le document pour les réparer.',

  'condition.clause': 'le champ {{field}} {{comparison}}',
  'condition.clause-with-value': 'le champ {{field}} {{comparison}} {{value}}',
  'condition.quoted': '« {{value}} »',
  'condition.own': 'la condition {{groq}} est vraie',
  'condition.changed': 'le champ {{fields}} a changé',
  'condition.or-changed': '{{condition}}, ou quand le champ {{fields}} a changé',
  'condition.stages': 'Étapes qui peuvent être sautées',
  'condition.needed': 'L’étape {{stage}} est nécessaire uniquement quand {{when}}.',
  'condition.type': 'Type de document',
  'condition.in-doubt':
    'Ce workflow sert à plusieurs types de document : une étape est donc aussi nécessaire tant qu’un champ dont elle dépend est vide.',
  'condition.was-skipped':
    'L’étape {{stage}} a été sautée : elle est nécessaire uniquement quand {{when}}.',

  'comparison.on': 'est activé',
  'comparison.off': 'est désactivé',
  'comparison.not-turned-off': 'est activé ou n’a jamais été défini',
  'comparison.turned-off': 'a été désactivé',
  'comparison.is': 'est',
  'comparison.is-not': 'n’est pas',
  'comparison.equals': 'est égal à',
  'comparison.differs': 'est différent de',
  'comparison.above': 'est supérieur à',
  'comparison.at-least': 'vaut au moins',
  'comparison.below': 'est inférieur à',
  'comparison.at-most': 'vaut au plus',
  'comparison.before': 'est antérieur au',
  'comparison.from': 'est égal ou postérieur au',
  'comparison.includes': 'contient',
  'comparison.lacks': 'ne contient pas',
  'comparison.no-items': 'est vide',
  'comparison.has-items': 'n’est pas vide',
  'comparison.empty': 'est vide',
  'comparison.filled': 'n’est pas vide',
  'comparison.set': 'est défini',
  'comparison.not-set': 'n’est pas défini',

  'panel.label': 'Workflow',
  'panel.changes': 'Voir les modifications',
  'panel.details': 'Détails',
  'panel.next.tasks_one': 'Il reste {{count}} tâche obligatoire à terminer.',
  'panel.next.tasks_other': 'Il reste {{count}} tâches obligatoires à terminer.',
  'panel.next.tasks-from_one': 'Il reste {{count}} tâche obligatoire à terminer par {{people}}.',
  'panel.next.tasks-from_other':
    'Il reste {{count}} tâches obligatoires à terminer par {{people}}.',
  'panel.next.approvals_one': 'En attente de {{count}} approbation.',
  'panel.next.approvals_other': 'En attente de {{count}} approbations.',
  'panel.next.approvals-from_one': 'En attente de {{count}} approbation, à donner par {{people}}.',
  'panel.next.approvals-from_other':
    'En attente de {{count}} approbations, à donner par {{people}}.',
  'panel.next.approvals-from-roles_one':
    'En attente de {{count}} approbation, à donner par une personne ayant le rôle {{roles}}.',
  'panel.next.approvals-from-roles_other':
    'En attente de {{count}} approbations, à donner par des personnes ayant le rôle {{roles}}.',
  'panel.next.more-approvals_one': 'Il manque encore {{count}} approbation.',
  'panel.next.more-approvals_other': 'Il manque encore {{count}} approbations.',
  'panel.next.more-approvals-from_one':
    'Il manque encore {{count}} approbation, à donner par {{people}}.',
  'panel.next.more-approvals-from_other':
    'Il manque encore {{count}} approbations, à donner par {{people}}.',
  'panel.next.more-approvals-from-roles_one':
    'Il manque encore {{count}} approbation, à donner par une personne ayant le rôle {{roles}}.',
  'panel.next.more-approvals-from-roles_other':
    'Il manque encore {{count}} approbations, à donner par des personnes ayant le rôle {{roles}}.',
  'panel.next.roles': 'En attente d’une approbation au titre du rôle {{roles}}.',
  'panel.next.comments': 'En attente de la résolution des commentaires.',
  'panel.next.confirmation':
    'Ce document a été modifié après sa soumission. La personne qui l’a soumis doit confirmer les modifications.',
  'panel.next.confirmation-from':
    'Ce document a été modifié après sa soumission. Les modifications doivent être confirmées par {{people}}.',
  'panel.next.move': 'L’étape suivante est {{stage}}.',
  'panel.next.confirm':
    'Ce document a été modifié depuis que vous l’avez soumis. Lisez les modifications, puis confirmez-les.',
  'panel.next.publish': 'Prêt à être publié.',
  'panel.next.publisher': 'Publication en cours…',
  'panel.next.publisher-parts_one':
    'En attente d’un document qui sera mis en ligne avec celui-ci : {{titles}}.',
  'panel.next.publisher-parts_other':
    'En attente de documents qui seront mis en ligne avec celui-ci : {{titles}}.',
  'panel.next.publisher-late':
    'Le serveur n’a pas encore publié ce document. Vous pouvez attendre, ou une personne autorisée à publier peut le faire maintenant.',
  'panel.next.publisher-no-server':
    'Aucun serveur ne fonctionne : ce document ne sera donc pas publié automatiquement. Une personne autorisée à publier doit s’en charger.',
  'panel.publish-failed': 'Ce document n’a pas pu être publié automatiquement',
  'panel.next.edit': 'Publié.',
  'panel.tasks': 'Tâches',
  'panel.checklist': 'Liste à cocher',
  'panel.new-round': 'Si vous le ramenez en arrière, il devra être relu à nouveau.',
  'panel.move-new-round':
    'Déplacer vers l’étape {{stage}}. Le document devra alors être relu à nouveau.',
  'panel.move-new-round-yours':
    'Déplacer vers l’étape {{stage}}. Le document devra alors être relu à nouveau, et vous compterez comme la personne qui l’a soumis.',
  'panel.assignments': 'Attributions',
  'panel.approvals': 'Approbations',
  'panel.quorum': '{{given}} sur {{required}}',
  'panel.could-approve_one': '{{people}} peut l’approuver.',
  'panel.could-approve_other': '{{people}} peuvent l’approuver.',
  'panel.asked-again': 'La demande a de nouveau été envoyée le {{time}}.',
  'panel.own-submission': 'Vous l’avez soumis : une autre personne doit donc l’approuver.',
  'panel.too-few': 'Trop peu de personnes de ce projet peuvent l’approuver.',
  'panel.try-alone':
    'Vous faites un essai en solo ? Dans l’étape {{stage}}, activez « Autoriser l’auto-approbation » sous Relecture › Plus d’options, puis publiez le workflow.',
  'panel.open-workflow': 'Ouvrir le workflow',
  'panel.bypass': 'En cas d’urgence',
  'panel.void-approvals':
    'Le contenu a changé : les approbations précédentes ne comptent donc plus.',
  'panel.changed': 'Les modifications portent sur : {{fields}}.',
  'panel.review': 'Relecture',
  'panel.changes-requested': '{{name}} a demandé des modifications',
  'panel.replaced':
    '{{name}} a remplacé ce document en dehors de Studio : il doit donc être relu à nouveau. La piste d’audit montre toujours la relecture précédente.',
  'panel.bypassed':
    '{{name}} a permis la mise en ligne de ce document sans relecture, et personne d’autre ne l’a encore examiné',
  'panel.take-down': '{{name}} demande la dépublication de ce document',
  'panel.off-ramp': '{{name}} a déplacé ce document vers l’étape {{stage}}',
  'panel.lock-except':
    'La modification est verrouillée à cette étape. Seule une personne ayant le rôle {{roles}} peut modifier le document.',
  'panel.successor':
    'Le workflow « {{workflow}} » s’applique désormais à ce document. Relancez-le dans ce workflow pour le publier.',
  'panel.withdraw-submission': 'Retirer la soumission',
  'panel.withdraw-approval': 'Retirer l’approbation',
  'panel.ask-again': 'Envoyer à nouveau la demande',
  'panel.override': 'Passer outre…',
  'panel.overwrite': 'Écraser…',

  'step.recheck': 'Revérifier',
  'step.recheck.hint': 'Plus rien ne retient ce document. Revérifiez, et vous pourrez le publier.',
  'step.move': 'Déplacer vers {{stage}}',
  'step.move.hint': 'Passer à l’étape suivante : {{stage}}',
  'step.resubmit': 'Resoumettre à {{stage}}',
  'step.resubmit.hint':
    'Passer à l’étape suivante : retour à l’étape {{stage}}, avec vos modifications',
  'step.approve': 'Approuver',
  'step.approve.hint': 'Approuver ce document dans son état actuel. Cela ne le publie pas.',
  'step.approve-and-move': 'Approuver et passer à {{stage}}',
  'step.approve-and-move.hint':
    'Passer à l’étape suivante : il ne manque que votre approbation pour que le document passe à l’étape {{stage}}',
  'step.confirm': 'Confirmer les modifications',
  'step.confirm.hint': 'Accepter ce qui a changé depuis votre soumission',
  'step.send-back': 'Renvoyer à {{stage}}',
  'step.send-back.hint': 'Ce contenu doit passer par l’étape {{stage}}',
  'step.return': 'Revenir à {{stage}}',
  'step.return.hint': 'Remettre le document à l’étape {{stage}}',
  'step.review-again': 'Renvoyer en relecture',
  'step.review-again.hint': 'Commencer un nouveau cycle de relecture à l’étape {{stage}}',
  'step.restart': 'Relancer à {{stage}}',
  'step.restart.hint': 'Recommencer le workflow à l’étape {{stage}}',
  'step.new-round': 'Commencer un nouveau cycle',
  'step.new-round.hint':
    'Ramener ce document à l’étape {{stage}}, pour le modifier et le faire relire à nouveau',
  'step.request-changes': 'Demander des modifications',
  'step.bypass': 'Publier sans relecture',
  'step.with-note': 'Avec une note…',
  'step.acknowledge': 'Marquer comme vu',
  'step.request-unpublishing': 'Demander la dépublication',
  'step.decline-unpublishing': 'Refuser…',
  'step.take-down': 'Dépublier…',

  'hindrance.connecting': 'En attente de la connexion…',
  'hindrance.no-permission': 'Vous n’avez pas l’autorisation de modifier ce document.',
  'hindrance.not-editable': 'Cette version du document ne peut pas être modifiée.',
  'hindrance.scheduled':
    'Cette version est programmée. Suspendez ou supprimez la programmation pour la modifier.',

  'door.refused': 'Bloqué par le workflow',
  'door.held-back_one':
    '{{count}} document de cette publication groupée n’a pas encore franchi son workflow.',
  'door.held-back_other':
    '{{count}} documents de cette publication groupée n’ont pas encore franchi leur workflow.',
  'door.explain': 'Voir pourquoi',
  'door.overwrite': 'Écraser…',
  'door.overwritten': 'Cette copie peut désormais écraser le document en ligne. Réessayez.',
  'door.put-back': 'Cela remet en ligne ce qui a été retiré',
  'door.put-back.confirm': 'Remettre en ligne',
  'door.clear': 'Rien ne retient cette publication groupée',
  'door.clear.message':
    'Tous ses documents ont franchi leur workflow. Si cette page signale encore des erreurs à leur sujet, rechargez-la.',

  'lacking.title': 'Certaines fonctions des workflows sont désactivées',
  'lacking.remedy':
    'Studio a changé depuis la création de son plugin de workflow. Demandez à un développeur de mettre à jour sanity-plugin-workflows et de redéployer Studio, ou de figer Studio à sa version précédente sur sanity.io/manage.',
  'lacking.door':
    'Les workflows ne sont appliqués qu’en partie. Le bouton Publier de Studio reste bloqué, mais des actions personnalisées ou d’autres plugins pourraient contourner une règle ou un verrou.',
  'lacking.server-actions':
    'Les workflows ne sont appliqués qu’en partie : une modification faite au moment de la publication pourrait être mise en ligne avec elle. Demandez à un développeur de supprimer __internal_serverDocumentActions de sanity.config.',
  'lacking.pane':
    'Les documents n’affichent ni leur workflow ni ses actions, et ne sont pas verrouillés pendant la relecture. Ce qui n’a pas été approuvé reste impossible à publier.',
  'lacking.commands':
    'Personne ne peut déplacer ni approuver un document dans Studio. Ce qui n’a pas été approuvé reste impossible à publier.',
  'lacking.releases':
    'Les publications groupées ne sont pas nommées dans la piste d’audit, et rien n’avertit que l’une d’elles remplacerait une page ou la remettrait en ligne.',
  'lacking.tasks':
    'Les nouvelles tâches peuvent n’apparaître à côté de leur document qu’après le rechargement de Studio.',
  'lacking.copying':
    '« Copier le document » et « Réviser les changements » peuvent traiter le statut et la piste d’audit d’un document comme du contenu.',
  'lacking.changes': '« Ce qui a changé » s’affiche sous une forme simplifiée.',
  'lacking.previews': 'Les documents et les personnes s’affichent par leur nom seul, sans image.',
  'lacking.inputs':
    'Le formulaire d’un workflow présente de simples champs à la place de ses sélecteurs.',
  'lacking.extras':
    'Les champs supplémentaires d’une attribution ne s’affichent pas dans le panneau.',

  'away.choice': '{{name}} (absence jusqu’au {{date}})',
  'away.person': '{{name}} n’est pas là jusqu’au {{date}}.',
  'away.person-with-deputy':
    '{{name}} n’est pas là jusqu’au {{date}}, et {{deputy}} assure son remplacement.',
  'away.plan': 'Je m’absente',
  'away.title': 'Pendant votre absence',
  'away.until': 'Dernier jour d’absence',
  'away.until-hint': 'Votre absence commence maintenant et dure jusqu’à la fin de ce jour.',
  'away.past': 'Cette date est déjà passée.',
  'away.deputy': 'Qui vous remplace',
  'away.nobody': 'Personne en particulier',
  'away.deputy-hint':
    'Cette personne reçoit vos messages et voit votre travail dans son onglet « Mon travail ». Elle n’obtient aucun de vos droits.',
  'away.no-deputy-hint': 'Vos messages sont envoyés aux autres personnes qui peuvent agir.',
  'away.save': 'Enregistrer',
  'away.change': 'Modifier',
  'away.end': 'Je suis de retour',
  'away.me': 'Votre absence dure jusqu’au {{date}}.',
  'away.me-with-deputy': 'Votre absence dure jusqu’au {{date}}, et {{deputy}} vous remplace.',
  'away.standing-in': 'Vous remplacez {{name}} jusqu’au {{date}}.',

  'people.unknown': 'Utilisateur inconnu',
  'people.guest': 'Un invité',
  'people.unassigned': 'Non attribué',
  'people.assign-to-me': 'Me l’attribuer',
  'people.assign-role-to-me': 'M’attribuer le rôle {{role}}',
  'people.failed': 'Les membres du projet n’ont pas pu être chargés. Nouvelle tentative…',

  'comments.open_one': '{{count}} commentaire est encore ouvert.',
  'comments.open_other': '{{count}} commentaires sont encore ouverts.',
  'comments.off': 'Les commentaires sont désactivés.',
  'comments.elsewhere':
    'Ce Studio conserve ses commentaires là où le workflow ne peut pas les compter.',
  'comments.unavailable':
    'Les commentaires n’ont pas pu être lus : certains sont peut-être ouverts.',
  'comments.title': 'Commentaires',
  'comments.on': '{{name}}, sur {{field}}',
  'comments.resolve': 'Résoudre',

  'parts.title': 'Ses documents liés',
  'parts.explained': 'Ces documents accompagnent celui-ci et contiennent du travail non publié.',
  'parts.translation': 'Traduction',
  'parts.translation-into': 'Traduction : {{language}}',
  'parts.new': 'Nouveau',
  'parts.unreviewed': 'Non relu',
  'parts.unreviewed-hint': 'Il n’a pas de workflow : personne ne le relit donc.',
  'parts.open': 'Ouvrir',
  'parts.open-named': 'Ouvrir « {{title}} »',
  'parts.failed':
    'Ses documents liés n’ont pas pu être listés : cette action ne vaut donc que pour le document lui-même.',
  'parts.page-changes': 'Ce qui a changé dans « {{title}} »',
  'parts.submit': 'Les documents liés que vous cochez sont envoyés en relecture avec lui.',
  'parts.move': 'Les documents liés que vous cochez passent avec lui à leur étape suivante.',
  'parts.approve':
    'Vous approuvez aussi les documents liés que vous cochez, tels qu’ils s’affichent ici.',
  'parts.request-changes': 'Les documents liés que vous cochez sont renvoyés avec lui.',
  'parts.withdraw': 'Les documents liés que vous cochez sont ramenés en arrière avec lui.',
  'parts.count_one': '{{count}} de ses documents liés contient du travail non publié.',
  'parts.count_other': '{{count}} de ses documents liés contiennent du travail non publié.',
  'parts.publish': 'Publier avec ses documents liés',
  'parts.publish-hint':
    'Ce document et les documents liés que vous cochez sont mis en ligne au même instant. Si l’un d’eux ne peut pas l’être, aucun ne l’est.',
  'parts.publish-confirm_one': 'Publier {{count}} seul document',
  'parts.publish-confirm_other': 'Publier {{count}} documents',
  'parts.not-ready': 'Le document « {{title}} » n’est pas prêt. {{why}}',
  'parts.needed':
    'Le document « {{title}} » fait référence au document « {{part}} », et ne peut pas être mis en ligne sans lui.',
  'parts.none': 'Aucun de ses documents liés n’a plus rien à publier.',

  'changes.title': 'Ce qui a changé',
  'changes.compare': 'Comparer avec',
  'changes.live': 'Le document en ligne',
  'changes.submitted': 'Ce que vous avez soumis, {{time}}',
  'changes.approved': 'Ce que vous avez approuvé, {{time}}',
  'changes.signed-off': 'Ce qui a reçu le feu vert, {{time}}',
  'changes.new': 'Ce document n’a pas été publié : tout y est donc nouveau.',
  'changes.none': 'Rien n’a changé.',
  'changes.loading': 'Chargement…',
  'changes.fields': 'Les modifications portent sur : {{fields}}.',
  'changes.expired':
    'L’historique de Sanity ne contient plus cette révision : les anciennes valeurs ne peuvent donc pas être affichées.',
  'changes.left-out': 'Plus en détail',
  'changes.against-live': 'Par rapport au document en ligne',
  'changes.missing': 'N’existe pas',
  'changes.referenced': 'Ce document fait référence à du contenu qui n’est pas en ligne',
  'changes.unpublished': 'Non publié',

  'builder.add': 'Ajouter une condition',
  'builder.add-another': 'En ajouter une autre',
  'builder.remove': 'Supprimer la condition {{number}}',
  'builder.clause': 'Condition {{number}}',
  'builder.field': 'Champ',
  'builder.choose-field': 'Choisir un champ…',
  'builder.comparison': 'Comparaison',
  'builder.value': 'Valeur',
  'builder.choose-value': 'Choisir…',
  'builder.search': 'Rechercher un document',
  'builder.search-failed': 'Les documents à proposer n’ont pas pu être chargés. {{failure}}',
  'builder.match': 'Combien de conditions doivent être remplies',
  'builder.match.all': 'Toutes doivent être remplies',
  'builder.match.any': 'Une seule suffit',
  'builder.unset.holds': 'Si personne n’a renseigné le champ {{field}}, la condition est remplie.',
  'builder.unset.fails':
    'Si personne n’a renseigné le champ {{field}}, la condition n’est pas remplie.',
  'builder.unset.needed':
    'Si personne n’a renseigné le champ {{field}}, ou si un type n’a pas ce champ, l’étape est nécessaire.',
  'builder.unset.last-resort':
    'Si personne n’a renseigné le champ {{field}}, ou si un type n’a pas ce champ, le document suit ce workflow, sauf si un autre lui correspond.',
  'builder.write': 'Écrire plutôt en GROQ',
  'builder.choose': 'Choisir plutôt parmi les champs',
  'builder.own':
    'Cette condition est écrite en GROQ. Effacez-la pour choisir plutôt parmi les champs.',
  'builder.example': 'Écrivez une condition GROQ sur le document, par exemple sensitive == true.',
  'builder.says.stage': 'Cette étape est nécessaire quand {{when}}.',
  'builder.says.filter': 'Un document suit ce workflow quand {{when}}.',

  'starter.administrator': 'Administrateur',
  'starter.author': 'Auteur',
  'starter.reviewer': 'Relecteur',
  'starter.reporter': 'Journaliste',
  'starter.fact-checker': 'Vérificateur',
  'starter.editor': 'Chef de rubrique',
  'starter.draft': 'Brouillon',
  'starter.fact-check': 'Vérification des faits',
  'starter.in-review': 'En relecture',
  'starter.approved': 'Approuvé',
  'starter.on-hold': 'En attente',
  'starter.spiked': 'Écarté',
  'starter.facts': 'Vérifier les noms, les chiffres et les citations',
  'starter.rights': 'Obtenir les droits des images',

  'author.starter.simple': 'Relecture simple',
  'author.starter.newsroom': 'Rédaction',
  'author.preview': 'Aperçu',
  'author.start-from': 'Partez d’un modèle, ou ajoutez ci-dessous vos propres rôles et étapes.',
  'author.untidy':
    'Certaines valeurs de ce workflow ont été importées dans un format que ce formulaire ne peut pas modifier. Les convertir ne change aucune règle.',
  'author.tidy': 'Les convertir',
  'author.add-path':
    'Ou saisissez un chemin, tel que seo.title ou sections[].note, puis appuyez sur Entrée',
  'author.order-rank': 'Ordre dans une liste triable',
  'author.none': 'Aucun',
  'author.unknown-choice': '{{value}} (introuvable)',
  'author.no-roles': 'Ajoutez d’abord un rôle au workflow.',
  'author.no-type': 'Choisissez d’abord un type de document.',
  'author.custom-color': 'Couleur personnalisée',
  'author.find-icon': 'Rechercher une icône',
  'author.count-working-days': 'Ne compter que les jours ouvrés',
  'author.count-all-days': 'Compter à nouveau tous les jours',
  'author.own-zone': 'Utiliser mon fuseau horaire, {{zone}}',
  'author.holiday': 'Date d’un jour férié',
  'author.add-holiday': 'Ajouter le jour férié',
  'author.remove-holiday': 'Supprimer le jour férié du {{date}}',
  'author.stranded_one': '{{count}} document est encore à l’étape « {{slug}} », qui n’existe plus.',
  'author.stranded_other':
    '{{count}} documents sont encore à l’étape « {{slug}} », qui n’existe plus.',
  'author.stranded-failed':
    'Impossible de savoir si des documents sont encore à une étape supprimée. {{failure}}',
  'author.move-stranded': 'Les déplacer vers',
  'author.move': 'Déplacer',
  'author.stranded-reason': 'L’étape « {{slug}} » a été supprimée du workflow.',
  'author.more': 'Plus d’options',

  'types.choose': 'Choisir un type…',
  'types.add': 'Ajouter un autre type…',
  'types.remove': 'Retirer le type {{type}}',
  'types.added': 'Quand vous publierez, le type {{type}} suivra ce workflow.',
  'types.begins_one':
    '{{count}} brouillon ou version de publication groupée commencera à l’étape {{stage}}, et devra franchir le workflow avant d’être publié.',
  'types.begins_other':
    '{{count}} brouillons ou versions de publication groupée commenceront à l’étape {{stage}}, et devront franchir le workflow avant d’être publiés.',
  'types.resumes_one':
    '{{count}} document a déjà suivi ce workflow, et reprendra là où il en était.',
  'types.resumes_other':
    '{{count}} documents ont déjà suivi ce workflow, et reprendront là où ils en étaient.',
  'types.stays_one':
    '{{count}} document est en cours dans un autre workflow, et devra être relancé dans celui-ci avant d’être publié.',
  'types.stays_other':
    '{{count}} documents sont en cours dans un autre workflow, et devront être relancés dans celui-ci avant d’être publiés.',
  'types.scheduled_one':
    '{{count}} document est déjà programmé, et sera mis en ligne sans relecture, sauf si vous le déprogrammez.',
  'types.scheduled_other':
    '{{count}} documents sont déjà programmés, et seront mis en ligne sans relecture, sauf si vous les déprogrammez.',
  'types.live_one':
    '{{count}} document est en ligne et le reste. Sa prochaine modification passera par le workflow.',
  'types.live_other':
    '{{count}} documents sont en ligne et le restent. Leurs prochaines modifications passeront par le workflow.',
  'types.checks':
    'Les pages en ligne seront soumises à un contrôle, dont le délai court depuis leur dernière modification.',
  'types.removed': 'Quand vous publierez, le type {{type}} ne suivra plus ce workflow.',
  'types.freed_one':
    '{{count}} document est en cours. Toute personne autorisée à publier pourra le publier sans relecture.',
  'types.freed_other':
    '{{count}} documents sont en cours. Toute personne autorisée à publier pourra les publier sans relecture.',
  'types.passes_one':
    '{{count}} document en cours recommencera dans un autre workflow, sans ses approbations.',
  'types.passes_other':
    '{{count}} documents en cours recommenceront dans un autre workflow, sans leurs approbations.',
  'types.kept': 'Aucun historique n’est supprimé, et les tâches ouvertes le restent.',
  'types.shared-stages':
    'Avec plusieurs types, un champ vide ne permet plus à un document de sauter {{stages}}. Le travail en cours qui l’a fait devra revenir en arrière.',
  'types.unshared-stages':
    'Avec un seul type, un document peut sauter {{stages}} parce qu’un champ est vide ou absent.',
  'types.shared-filter':
    'Avec plusieurs types, un document dans lequel un champ du filtre est vide suit ce workflow, sauf si un autre lui correspond.',
  'types.unshared-filter':
    'Avec un seul type, un document peut échapper au filtre parce qu’un champ est vide ou absent.',
  'types.stage-lacks_one':
    'Le type {{types}} n’a pas de champ « {{field}} » : l’étape {{stage}} est donc toujours nécessaire pour ces documents.',
  'types.stage-lacks_other':
    'Les types {{types}} n’ont pas de champ « {{field}} » : l’étape {{stage}} est donc toujours nécessaire pour ces documents.',
  'types.filter-lacks_one':
    'Le type {{types}} n’a pas le champ « {{field}} », que teste le filtre. Ces documents suivent ce workflow, sauf si un autre leur correspond.',
  'types.filter-lacks_other':
    'Les types {{types}} n’ont pas le champ « {{field}} », que teste le filtre. Ces documents suivent ce workflow, sauf si un autre leur correspond.',
  'types.failed': 'Impossible de savoir ce qu’il adviendra des documents de ces types. {{failure}}',

  'color.grey': 'Gris',
  'color.blue': 'Bleu',
  'color.cyan': 'Cyan',
  'color.green': 'Vert',
  'color.yellow': 'Jaune',
  'color.orange': 'Orange',
  'color.red': 'Rouge',
  'color.pink': 'Rose',
  'color.purple': 'Violet',

  'tone.caution': 'Jaune, pour une pause',
  'tone.critical': 'Rouge, pour un arrêt',

  'server.none': 'Aucun serveur n’a été configuré pour ce dataset',
  'server.stopped': 'Le serveur est arrêté. Sa dernière exécution date du {{time}}',
  'server.partly': 'Le serveur fonctionne, mais toutes ses fonctions ne sont pas activées',
  'server.unknown': 'Impossible de savoir si un serveur fonctionne. {{failure}}',
  'server.without.messages': 'Personne ne reçoit d’e-mail, de message Slack ni de rappel.',
  'server.without.publishing': 'Rien n’est publié automatiquement.',
  'server.without.links': 'Personne ne reçoit de lien d’approbation.',
  'server.remedy.start':
    'Un développeur peut en démarrer un avec : npx sanity-plugin-workflows serve',
  'server.remedy.settings':
    'Un développeur peut voir ce qui manque avec : npx sanity-plugin-workflows doctor',

  'problem.unknown-type': 'Ce Studio n’a pas de type de document « {{type}} ».',
  'problem.type-left-alone':
    'Le type « {{type}} » ne peut pas avoir de workflow, car un développeur l’a exclu ou il possède son propre champ status.',
  'problem.live-edit':
    'Les modifications du type « {{type}} » sont mises en ligne immédiatement. Ses documents peuvent changer d’étape, mais le workflow ne peut pas bloquer leur publication.',
  'problem.competes':
    'Le workflow « {{title}} » s’applique déjà à ces documents. Dans l’onglet Règles, donnez à l’un des deux workflows un filtre ou une priorité plus élevée.',
  'problem.competes-for':
    'Le workflow « {{title}} » s’applique déjà à : {{types}}. Supprimez ce doublon de l’un des deux workflows, ou donnez à l’un d’eux un filtre ou une priorité plus élevée dans l’onglet Règles.',
  'problem.may-compete':
    'Le workflow « {{title}} » a la même priorité. Un document qui correspond aux deux filtres ne peut être ni déplacé ni publié.',
  'problem.no-value': 'Choisissez une valeur pour chaque condition, ou supprimez la condition.',
  'problem.syntax': 'Ce n’est pas du GROQ valide : {{message}}',
  'problem.reaches-out':
    'Une condition ne peut porter que sur le document lui-même. Elle ne peut ni suivre des références, ni chercher dans d’autres documents, ni utiliser de paramètres.',
  'problem.unknown-field': 'Le type « {{type}} » n’a pas de champ « {{field}} ».',
  'problem.no-type-has': 'Aucun des types de document n’a de champ « {{field}} ».',
  'problem.late-review':
    'L’étape {{stage}} vient après l’étape {{publishing}} : un document peut donc être publié sans y avoir été approuvé. Pour l’exiger, faites glisser l’étape {{stage}} au-dessus de l’étape {{publishing}}.',
  'problem.silent-links':
    'Sans notifications, les personnes qui relisent ne reçoivent un lien que si quelqu’un renvoie la demande.',
  'problem.nobody':
    'Personne dans le projet n’a le rôle {{roles}} : personne ne peut donc effectuer cette action.',
  'problem.too-few-for-roles':
    'Il y a trop peu de monde pour qu’une personne différente approuve dans chaque rôle. Ajoutez quelqu’un au rôle {{roles}}.',
  'problem.too-few-approvers_one':
    'Le projet ne compte que {{count}} personne pouvant approuver ici, soit moins que ce qu’exige cette étape.',
  'problem.too-few-approvers_other':
    'Le projet ne compte que {{count}} personnes pouvant approuver ici, soit moins que ce qu’exige cette étape.',
  'problem.holds-documents_one':
    '{{count}} document est à l’étape {{stage}}, que vous supprimez. Après la publication, vous pourrez le déplacer depuis ce formulaire.',
  'problem.holds-documents_other':
    '{{count}} documents sont à l’étape {{stage}}, que vous supprimez. Après la publication, vous pourrez les déplacer depuis ce formulaire.',
  'problem.role-in-use_one':
    'Le rôle « {{slug}} », que vous supprimez, est attribué sur {{count}} document. La personne concernée ne sera plus affichée ni prévenue.',
  'problem.role-in-use_other':
    'Le rôle « {{slug}} », que vous supprimez, est attribué sur {{count}} documents. Les personnes concernées ne seront plus affichées ni prévenues.',
  'problem.already-public_one':
    '{{count}} document contient déjà des motifs ou des notes, et les conserve. Dans un dataset public, n’importe qui peut les lire dès qu’il est publié.',
  'problem.already-public_other':
    '{{count}} documents contiennent déjà des motifs ou des notes, et les conservent. Dans un dataset public, n’importe qui peut les lire dès qu’ils sont publiés.',
  'problem.unchecked': 'Une partie de ce workflow n’a pas pu être vérifiée. {{failure}}',
  'problem.missing': 'Ce champ doit être renseigné.',
  'problem.not-object': 'Cet élément ne peut pas être lu. Supprimez-le, puis ajoutez-le à nouveau.',
  'problem.not-list': 'Cette valeur doit être une liste.',
  'problem.not-text': 'Cette valeur doit être du texte.',
  'problem.not-boolean': 'Cette option doit être activée ou désactivée, or elle vaut {{value}}.',
  'problem.not-number': 'Cette valeur doit être un nombre, or elle vaut {{value}}.',
  'problem.not-count': 'Saisissez un nombre entier compris entre 0 et {{max}}.',
  'problem.not-color': '{{value}} n’est pas une couleur. Choisissez-en une, par exemple #2276FC.',
  'problem.not-date':
    '« {{value}} » n’est pas une date. Indiquez l’année, le mois et le jour, par exemple 2027-03-14.',
  'problem.ambiguous-date':
    '« {{value}} » peut désigner {{first}} ou {{second}}. Écrivez la date sous l’une de ces formes.',
  'problem.not-weekday': '« {{value}} » n’est pas un jour de la semaine.',
  'problem.no-working-day': 'Choisissez au moins un jour de la semaine.',
  'problem.unknown-zone':
    '« {{value}} » n’est pas un fuseau horaire. Utilisez un nom tel que Europe/Oslo.',
  'problem.needs-record': 'Ce réglage est sans effet sans « Tenir un registre privé ».',
  'problem.too-many':
    'Cette liste contient {{length}} éléments, alors qu’elle est limitée à {{max}}.',
  'problem.too-few': 'Il en faut au moins {{min}}.',
  'problem.misspelt':
    'Un workflow n’a pas de champ de ce nom : il est donc sans effet. Il s’agit sans doute du champ {{meant}}.',
  'problem.misspelt-rule':
    'Un workflow n’a pas de champ de ce nom. Renommez-le en {{meant}}, ou renseignez aussi ce dernier.',
  'problem.not-path':
    '« {{value}} » ne correspond à rien. Écrivez un chemin sous la forme seo.title ou sections[].note.',
  'problem.duplicate':
    '« {{value}} » est utilisé plusieurs fois. Chaque élément doit avoir son propre slug.',
  'problem.unknown-role': '« {{value}} » ne fait pas partie des rôles de ce workflow.',
  'problem.no-publishable-stage':
    'Rien ne pourrait jamais être publié. Activez « Autoriser la publication » dans une étape, en général la dernière.',
  'problem.publishable-first-stage':
    'La première étape ne peut pas autoriser la publication tant que « Relire les modifications » est activé, car rien n’a encore été relu.',
  'problem.needs-review-edits':
    'Activez aussi « Relire les modifications » dans l’onglet Règles. Sinon, une modification faite après l’approbation serait mise en ligne d’elle-même.',
  'problem.unskippable':
    'Ce réglage est sans effet, car la première étape et celles qui autorisent la publication ne sont jamais sautées.',
  'problem.unsupported-type': 'Le type « {{value}} » ne peut pas avoir de workflow.',

  'summary.path': 'Chaque document de type {{type}} passe par {{stages}}.',
  'summary.filter': 'Ce workflow s’applique uniquement quand {{when}}.',
  'summary.place': '{{place}} :',
  'summary.review-edits': 'Un document modifié après sa relecture doit être relu à nouveau.',
  'summary.free-edits':
    'Les modifications faites après la relecture peuvent être publiées sans nouvelle relecture.',
  'summary.forward-only':
    'Un document ne peut revenir en arrière que si quelqu’un demande des modifications.',
  'summary.bypass': 'Le rôle {{roles}} permet de publier sans relecture.',
  'summary.unpublish': 'Seul le rôle {{roles}} permet de dépublier.',
  'summary.record': 'Un registre privé conserve qui a fait quoi, et pourquoi.',
  'summary.trim':
    'Les cycles antérieurs ne sont conservés que dans ce registre, ce qui allège la page en ligne.',
  'summary.working-days':
    'Les seuls jours ouvrés sont : {{days}}, dans le fuseau horaire {{zone}}.',
  'summary.holidays_one': '{{count}} jour férié n’est pas compté.',
  'summary.holidays_other': '{{count}} jours fériés ne sont pas comptés.',
  'summary.checks_one': 'Une page en ligne doit être contrôlée à {{count}} jour d’intervalle.',
  'summary.checks_other': 'Une page en ligne doit être contrôlée tous les {{count}} jours.',
  'summary.checks-by_one':
    'Une page en ligne doit être contrôlée à {{count}} jour d’intervalle, par une personne ayant le rôle {{roles}}.',
  'summary.checks-by_other':
    'Une page en ligne doit être contrôlée tous les {{count}} jours, par une personne ayant le rôle {{roles}}.',

  'rule.when': 'Nécessaire uniquement quand {{when}}.',
  'rule.entry': 'Seul le rôle {{roles}} permet d’y déplacer un document.',
  'rule.tasks_one': 'Comporte {{count}} tâche.',
  'rule.tasks_other': 'Comporte {{count}} tâches.',
  'rule.required-tasks_one': '{{count}} tâche doit être terminée.',
  'rule.required-tasks_other': '{{count}} tâches doivent être terminées.',
  'rule.approvals_one': 'Exige {{count}} approbation.',
  'rule.approvals_other': 'Exige {{count}} approbations.',
  'rule.approvals-from_one': 'Exige {{count}} approbation au titre du rôle {{roles}}.',
  'rule.approvals-from_other': 'Exige {{count}} approbations au titre du rôle {{roles}}.',
  'rule.approvals-from-each':
    'Exige {{count}} approbations, dont une pour chacun des rôles {{roles}}.',
  'rule.comments': 'Les commentaires doivent être résolus.',
  'rule.confirm': 'La personne qui a soumis le document doit confirmer les modifications.',
  'rule.locked': 'Personne ne peut modifier le document.',
  'rule.editors': 'Seul le rôle {{roles}} permet de modifier le document.',
  'rule.unpublishes': 'Dépublie le document.',
  'rule.auto-publishes': 'Publie automatiquement.',
  'rule.publishes': 'Autorise la publication.',

  'group.workflow': 'Workflow',
  'group.rules': 'Règles',
  'group.time': 'Délais',
  'group.stage': 'Étape',
  'group.entry': 'Entrée',
  'group.tasks': 'Tâches',
  'group.review': 'Relecture',
  'group.notifications': 'Notifications',

  'calendar.month': 'Mois',
  'calendar.week': 'Semaine',
  'calendar.today': 'Aujourd’hui',
  'calendar.previous-month': 'Mois précédent',
  'calendar.next-month': 'Mois suivant',
  'calendar.previous-week': 'Semaine précédente',
  'calendar.next-week': 'Semaine suivante',
  'calendar.workflow': 'Workflow',
  'calendar.all-workflows': 'Tous les workflows',
  'calendar.warnings_one': '{{count}} document programmé ou proche de l’échéance, et non approuvé',
  'calendar.warnings_other':
    '{{count}} documents programmés ou proches de l’échéance, et non approuvés',
  'calendar.day-off': 'Jour non ouvré',
  'calendar.empty': 'Rien n’est prévu ces jours-là.',
  'calendar.more': '{{number}} de plus',
  'calendar.more-on': '{{number}} de plus le {{day}}',
  'calendar.page': '{{first}} à {{last}} sur {{total}}',
  'calendar.previous-page': 'Précédent',
  'calendar.next-page': 'Suivant',
  'calendar.deadline': 'Échéance',
  'calendar.missed': 'Échéance dépassée',
  'calendar.publish': 'Publication à {{time}}',
  'calendar.unpublish': 'Dépublication à {{time}}',
  'calendar.planned': 'Prévu à {{time}}, non programmé',
  'calendar.stage': 'Doit changer d’étape',
  'calendar.overdue': 'En retard',
  'calendar.check': 'Page en ligne à contrôler',
  'calendar.unapproved': 'Non approuvé',
  'calendar.release': 'Publication groupée',
  'calendar.release-warnings': '{{number}} sur {{total}} sans approbation',
  'calendar.move': 'Déplacer l’échéance du document {{title}}',
  'calendar.move-title': 'Échéance du document {{title}}',
  'calendar.move-failed': 'L’échéance du document {{title}} n’a pas été modifiée. {{failure}}',
  'calendar.instructions':
    'Appuyez sur Espace pour saisir l’échéance, sur les flèches pour choisir un jour, puis sur Espace pour la déposer. Échap annule. Vous pouvez aussi appuyer sur Entrée pour taper une date.',
  'calendar.over': 'Sur le {{day}}.',
  'calendar.dropped': 'Échéance déposée sur le {{day}}.',

  'inbox.for': 'Pour {{names}}',
  'inbox.checks': 'Pages en ligne à contrôler',
  'inbox.checks-more_one':
    '{{count}} autre page est à contrôler. Elle apparaîtra ici quand vous aurez contrôlé l’une de celles-ci.',
  'inbox.checks-more_other':
    '{{count}} autres pages sont à contrôler. Elles apparaîtront ici au fil de vos contrôles, en commençant par les plus anciennes.',
  'inbox.checks-at-least_one': 'Au moins {{count}} autre page est à contrôler.',
  'inbox.checks-at-least_other':
    'Au moins {{count}} autres pages sont à contrôler. Elles apparaîtront ici au fil de vos contrôles, en commençant par les plus anciennes.',
  'inbox.last-checked': 'Dernier contrôle le {{date}}',
  'inbox.edit': 'Modifier',
  'inbox.approval': 'En attente de mon approbation',
  'inbox.sent-back': 'Documents qui me sont renvoyés',
  'inbox.assigned': 'Documents qui me sont attribués',
  'inbox.tasks': 'Mes tâches ouvertes',
  'inbox.submitted': 'Documents que j’ai soumis',
  'inbox.empty': 'Rien ne vous attend.',
  'inbox.more': 'Afficher plus',
  'inbox.approve': 'Approuver',
  'inbox.confirm-edits': 'Confirmer les modifications',
  'inbox.confirm': 'Modifications à confirmer',
  'inbox.publish': 'Prêts à être publiés',
  'inbox.move': 'Relus et prêts à avancer',
  'inbox.changes': 'Ce qui a changé',
  'inbox.outdated': 'Ce document a été modifié depuis que vous avez ouvert ses modifications.',
  'inbox.show-latest': 'Afficher l’état actuel',
  'inbox.request-changes': 'Demander des modifications',
  'inbox.take-down': 'Demandes de dépublication',
  'inbox.unreviewed': 'Publiés sans relecture',

  'search.person': 'Personne',
  'search.event': 'Événement',
  'search.of': 'Workflow',
  'search.any': 'Indifférent',
  'search.more': 'Afficher plus',
  'search.found_one': '{{count}} entrée trouvée.',
  'search.found_other': '{{count}} entrées trouvées.',
  'search.newest':
    'Voici les {{most}} plus récentes. Exportez-les toutes, ou affinez la recherche.',
  'search.left': '{{name}} (non membre)',
  'search.guest': '{{name}} (invité)',
  'search.unrecorded':
    'Aucun registre privé n’est tenu pour {{workflows}} : les publications et les documents supprimés correspondants ne sont donc pas listés.',
  'search.event.approve': 'Approbation',
  'search.event.confirm': 'Confirmation des modifications',
  'search.event.publish': 'Publication',
  'search.event.unpublish': 'Dépublication',
  'search.event.discard': 'Annulation des modifications',
  'search.event.delete': 'Suppression',
  'search.event.restore': 'Restauration',
  'search.event.stillCorrect': 'Page jugée toujours à jour',
  'search.event.move': 'Déplacement',
  'search.event.requestChanges': 'Demande de modifications',
  'search.event.withdraw': 'Retrait d’une soumission',
  'search.event.withdrawApproval': 'Retrait d’une approbation',
  'search.event.bypass': 'Relecture sautée',
  'search.event.acknowledge': 'Examen après une relecture sautée',
  'search.event.requestUnpublishing': 'Demande de dépublication',
  'search.event.migrate': 'Migration',
  'search.event.override': 'Dérogation aux tâches',
  'search.event.overwrite': 'Choix d’écraser',
  'search.event.restart': 'Nouveau cycle',
  'search.event.assign': 'Attribution',
  'search.event.setDeadline': 'Échéance fixée ou supprimée',
  'search.event.replace': 'Remplacement',

  'insights.freshness': 'Pages en ligne à contrôler',
  'insights.overdue_one':
    'Part des pages en ligne dont le contrôle est en retard : {{share}}, soit {{overdue}} sur {{live}}.',
  'insights.overdue_other':
    'Part des pages en ligne dont le contrôle est en retard : {{share}}, soit {{overdue}} sur {{live}}.',
  'insights.none-overdue': 'Aucun contrôle de page en ligne n’est en retard.',
  'insights.check-every_one':
    'Chaque page est à contrôler {{count}} jour après son dernier contrôle.',
  'insights.check-every_other':
    'Chaque page est à contrôler {{count}} jours après son dernier contrôle.',
  'insights.to-publish': 'De la soumission à la publication',
  'insights.rounds_one': '{{count}} cycle de relecture a abouti à une publication.',
  'insights.rounds_other': '{{count}} cycles de relecture ont abouti à une publication.',
  'insights.all-rounds': 'Tous les cycles',
  'insights.bypasses_one': 'La relecture a été sautée {{count}} fois.',
  'insights.bypasses_other': 'La relecture a été sautée {{count}} fois.',
  'insights.no-record': 'Il faut pour cela activer « Tenir un registre privé » dans le workflow.',
  'insights.as-tables': 'Afficher en tableaux',
  'insights.per-stage': 'Documents par étape',
  'insights.time': 'Temps passé à chaque étape',
  'insights.throughput': 'Prêts à être publiés, par semaine',
  'insights.sent-back': 'Part des renvois',
  'insights.stuck': 'Bloqués depuis le plus longtemps',
  'insights.none-stuck': 'Aucun document n’est en attente.',
  'insights.stage': 'Étape',
  'insights.week': 'Semaine du',
  'insights.documents': 'Documents',
  'insights.median': 'Médiane',
  'insights.p90': '90e centile',
  'insights.share': 'Part',
  'insights.overall_one':
    'Sur {{count}} soumission, la part renvoyée au moins une fois est de {{share}}.',
  'insights.overall_other':
    'Sur {{count}} soumissions, la part renvoyée au moins une fois est de {{share}}.',
  'insights.nothing': 'Rien pour l’instant.',
  'insights.from': 'Du',
  'insights.until': 'Au',
  'insights.backwards': 'Le dernier jour précède le premier.',

  'tool.title': 'Workflows',
  'tool.progress': 'Lecture des documents : {{done}} sur {{total}}',
  'tool.board': 'Tableau',
  'tool.inbox': 'Mon travail',
  'tool.calendar': 'Calendrier',
  'tool.insights': 'Analyses',
  'tool.audit': 'Audit',
  'tool.workflow': 'Workflow',
  'tool.loading': 'Chargement…',
  'tool.welcome': 'Aucun workflow pour l’instant',
  'tool.welcome-hint':
    'Partez d’un modèle, choisissez un type de document, puis publiez le workflow.',
  'tool.welcome-barred': 'Demandez à un administrateur de configurer un workflow.',

  'card.overdue': 'En retard',
  'card.live': 'En ligne',
  'card.time': 'À cette étape depuis le {{time}}',
  'card.deadline-later': 'Échéance',
  'card.deadline-near': 'L’échéance approche',
  'card.deadline-missed': 'L’échéance est dépassée',
  'card.tasks_one': '{{count}} tâche ouverte',
  'card.tasks_other': '{{count}} tâches ouvertes',
  'card.roles': 'En attente : {{roles}}',
  'card.approvals_one': 'Approbations : {{given}} sur {{count}}',
  'card.approvals_other': 'Approbations : {{given}} sur {{count}}',
  'card.select': 'Sélectionner {{title}}',
  'card.drag': 'Déplacer {{title}}',
  'card.changed': 'Modifié depuis l’approbation',

  'board.published': 'Publié',
  'board.stranded': 'Étape inconnue',
  'board.column': '{{stage}} : {{count}}',
  'board.empty': 'Aucun document',
  'board.unfold': 'Afficher l’étape {{stage}}',
  'board.fold': 'Replier l’étape {{stage}}',
  'board.select-all': 'Tout sélectionner à l’étape {{stage}}',
  'board.search': 'Rechercher',
  'board.assignee': 'Responsable',
  'board.type': 'Type de document',
  'board.any-type': 'Tous les types',
  'board.anyone': 'Tout le monde',

  'drag.instructions':
    'Appuyez sur Espace pour saisir le document, sur les flèches gauche et droite pour choisir une étape, puis sur Espace pour le déposer. Échap annule.',
  'drag.picked': 'Document {{title}} saisi.',
  'drag.over': 'Sur l’étape {{stage}}. {{refusal}}',
  'drag.dropped': 'Déposé sur l’étape {{stage}}.',
  'drag.cancelled': 'Rien n’a été déplacé.',

  'selection.count_one': '{{count}} sélectionné',
  'selection.count_other': '{{count}} sélectionnés',
  'selection.move': 'Déplacer…',
  'selection.assign': 'Attribuer…',
  'selection.deadline': 'Échéance…',
  'selection.deadline-title': 'Fixer une échéance pour les documents sélectionnés',
  'selection.approve': 'Approuver…',
  'selection.approve-title': 'Approuver les documents sélectionnés',
  'selection.approve-hint':
    'Vous approuvez chaque document tel qu’il était quand vous l’avez sélectionné, ou quand vous avez lu ses modifications pour la dernière fois. Un document qui a changé depuis n’est pas approuvé.',
  'selection.approve-confirm': 'Approuver',
  'selection.publish': 'Publier…',
  'selection.publish-title': 'Publier les documents sélectionnés',
  'selection.publish-hint':
    'Chaque document est mis en ligne s’il a franchi son workflow et ne présente aucune erreur de validation.',
  'selection.publish-confirm': 'Publier',
  'selection.clear': 'Désélectionner',
  'selection.move-title': 'Déplacer les documents sélectionnés',
  'selection.assign-title': 'Attribuer les documents sélectionnés',
  'selection.move-confirm': 'Déplacer',
  'selection.assign-confirm': 'Attribuer',
  'selection.new-round':
    'Si vous ramenez en arrière un document approuvé, il devra être approuvé à nouveau.',
  'selection.to': 'Déplacer vers',
  'selection.role': 'Rôle',
  'selection.person': 'Personne',

  'field.definition.title.title': 'Titre',
  'field.definition.slug.title': 'Slug',
  'field.definition.documentType.title': 'Types de document',
  'field.definition.documentType.description':
    'Une fois ce workflow publié, les documents de ces types le suivent.',
  'field.definition.additionalTypes.title': 'Autres types de document',
  'field.definition.description.title': 'Description',
  'field.definition.roles.title': 'Rôles',
  'field.definition.roles.description':
    'Qui participe, par exemple Auteur ou Relecteur. Les étapes et les tâches font appel à ces rôles.',
  'field.definition.stages.title': 'Étapes',
  'field.definition.stages.description':
    'Les étapes que parcourt un document, dans l’ordre. Il commence à la première.',
  'field.definition.offRamps.title': 'Étapes annexes',
  'field.definition.offRamps.description':
    'Où un document peut être mis de côté, par exemple En attente ou Écarté.',
  'field.definition.reviewEdits.title': 'Relire les modifications',
  'field.definition.reviewEdits.description':
    'Un document modifié après sa relecture doit être relu à nouveau.',
  'field.definition.keepRecord.title': 'Tenir un registre privé',
  'field.definition.keepRecord.description':
    'Les motifs restent hors du document publié, et la piste d’audit est conservée quand un document est abandonné ou supprimé.',
  'field.definition.trimTrail.title': 'Alléger la page en ligne',
  'field.definition.trimTrail.description':
    'Les cycles antérieurs ne sont conservés que dans le registre privé, si bien que votre site ne les télécharge pas.',
  'field.definition.ignoreFields.title': 'Champs dispensés de relecture',
  'field.definition.ignoreFields.description':
    'Ces champs peuvent être modifiés après une approbation sans qu’elle cesse de compter.',
  'field.definition.bypassRoles.title': 'Qui peut publier sans relecture',
  'field.definition.bypassRoles.description':
    'Ces personnes doivent indiquer un motif, et quelqu’un d’autre examine ensuite le document. Si vous ne choisissez aucun rôle, personne ne le peut.',
  'field.definition.unpublishRoles.title': 'Qui peut dépublier',
  'field.definition.unpublishRoles.description':
    'Les autres doivent en faire la demande à ces personnes. Si vous ne choisissez aucun rôle, quiconque peut publier peut dépublier.',
  'field.definition.forwardOnly.title': 'Sens unique',
  'field.definition.forwardOnly.description':
    'Un document ne peut revenir en arrière que si quelqu’un demande des modifications.',
  'field.definition.filter.title': 'Filtre',
  'field.definition.filter.description':
    'Réservez ce workflow à certains documents de ses types. Les autres suivent un autre workflow, ou aucun.',
  'field.definition.priority.title': 'Priorité',
  'field.definition.priority.description':
    'Si plusieurs workflows correspondent à un document, il suit celui qui a le nombre le plus élevé.',
  'field.definition.workingDays.title': 'Jours ouvrés',
  'field.definition.workingDays.description':
    'Seuls ces jours sont comptés, et les rappels ne partent que ces jours-là. À défaut, tous les jours comptent.',
  'field.definition.reviewEveryDays.title': 'Jours entre deux contrôles d’une page en ligne',
  'field.definition.reviewEveryDays.description':
    'Une fois ce délai écoulé depuis l’approbation d’une page, ses responsables sont invités à dire si elle est toujours à jour.',
  'field.definition.ownerRoles.title': 'Qui est responsable d’une page en ligne',
  'field.definition.ownerRoles.description':
    'La demande va à la personne à qui l’un de ces rôles est attribué sur la page ou, à défaut, à toutes celles qui en ont un.',

  'field.place.label.title': 'Libellé',
  'field.place.slug.title': 'Slug',
  'field.place.slug.description': 'Un document enregistre cette valeur comme statut.',
  'field.place.enablePublishing.title': 'Autoriser la publication',
  'field.place.enablePublishing.description':
    'Un document peut être publié tant qu’il se trouve ici.',
  'field.place.autoPublish.title': 'Publier automatiquement',
  'field.place.autoPublish.description':
    'Le serveur de workflow publie un document dès qu’il arrive ici.',
  'field.place.icon.title': 'Icône',
  'field.place.color.title': 'Couleur',
  'field.place.stageCriteria.title': 'Consignes',
  'field.place.stageCriteria.description':
    'Elles s’affichent avant la confirmation d’un déplacement vers cette étape.',
  'field.place.dueInDays.title': 'Jours accordés',
  'field.place.dueInDays.description':
    'Un document est en retard après ce nombre de jours à cette étape.',
  'field.place.allowedRoles.title': 'Qui peut déplacer un document ici',
  'field.place.allowedRoles.description':
    'Si vous ne choisissez aucun rôle, quiconque peut modifier le document le peut.',
  'field.place.requireValid.title': 'Exiger un document valide',
  'field.place.requireValid.description':
    'Un document qui présente des erreurs de validation ne peut pas être déplacé ici.',
  'field.place.condition.title': 'Nécessaire uniquement quand',
  'field.place.condition.description': 'Les autres documents sautent cette étape.',
  'field.place.onlyWhenChanged.title': 'Nécessaire quand ces champs changent',
  'field.place.onlyWhenChanged.description':
    'Un document saute cette étape, sauf si l’un de ces champs diffère de la version publiée ou s’il remplit les conditions ci-dessus.',
  'field.place.taskTemplates.title': 'Tâches',
  'field.place.taskTemplates.description':
    'Ces tâches sont créées chaque fois qu’un document arrive à cette étape.',
  'field.place.enableCompletionGating.title': 'Exiger les tâches',
  'field.place.enableCompletionGating.description':
    'Un document ne peut ni avancer ni être publié tant qu’une tâche obligatoire est ouverte.',
  'field.place.requireResolvedComments.title': 'Exiger la résolution des commentaires',
  'field.place.requireResolvedComments.description':
    'Un document ne peut ni avancer ni être publié tant qu’un commentaire sur l’un de ses champs est ouvert.',
  'field.place.gatingOverrideRoles.title': 'Qui peut passer outre',
  'field.place.gatingOverrideRoles.description':
    'En indiquant un motif, ces personnes peuvent faire avancer un document malgré des tâches ou des commentaires ouverts. Si vous ne choisissez aucun rôle, personne ne le peut.',
  'field.place.requiredApprovals.title': 'Approbations nécessaires',
  'field.place.requiredApprovals.description':
    'Le nombre de personnes différentes qui doivent approuver.',
  'field.place.approverRoles.title': 'Qui peut approuver',
  'field.place.approverRoles.description':
    'Si vous ne choisissez aucun rôle, quiconque peut modifier le document le peut.',
  'field.place.approvalFromEach.title': 'Une par rôle',
  'field.place.approvalFromEach.description':
    'Une personne différente doit approuver pour chaque rôle choisi ci-dessus.',
  'field.place.confirmEdits.title': 'Confirmer les modifications',
  'field.place.confirmEdits.description':
    'Si quelqu’un d’autre modifie le document ici, la personne qui l’a soumis doit confirmer les modifications.',
  'field.place.lockEditing.title': 'Verrouiller la modification',
  'field.place.lockEditing.description':
    'Un document ne peut pas être modifié tant qu’il se trouve ici.',
  'field.place.editorRoles.title': 'Qui peut encore modifier',
  'field.place.editorRoles.description': 'Si vous ne choisissez aucun rôle, personne ne le peut.',
  'field.place.allowSelfApproval.title': 'Autoriser l’auto-approbation',
  'field.place.allowSelfApproval.description':
    'La personne qui a soumis un document peut aussi l’approuver.',
  'field.place.allowLaterEdits.title': 'Autoriser les modifications ultérieures',
  'field.place.allowLaterEdits.description':
    'Les approbations données ici comptent toujours si le document est modifié à une étape ultérieure.',
  'field.place.enableNotifications.title': 'Envoyer des notifications',
  'field.place.enableNotifications.description':
    'Les messages ne sont envoyés que si le serveur de workflow fonctionne.',
  'field.place.notifyUserTypes.title': 'Qui est prévenu',
  'field.place.notifyUserTypes.description':
    'Si vous ne choisissez aucun rôle, toutes les personnes à qui le document est attribué sont prévenues.',
  'field.place.escalateTo.title': 'Faire remonter à',
  'field.place.escalateTo.description':
    'Ces rôles sont aussi prévenus quand un document est en retard, ou qu’il ne reste personne pour l’approuver.',
  'field.place.tone.title': 'Couleur',
  'field.place.unpublishOnEntry.title': 'Dépublier à l’entrée',
  'field.place.unpublishOnEntry.description':
    'Un document publié est dépublié quand il est déplacé ici.',
  'field.place.completionCriteria.title': 'Critères d’achèvement',

  'field.offRamp.allowedRoles.description':
    'Seules ces personnes peuvent l’en faire ressortir. Si vous ne choisissez aucun rôle, quiconque peut modifier le document le peut.',
  'field.role.label.title': 'Libellé',
  'field.role.slug.title': 'Slug',
  'field.role.slug.description':
    'Les étapes et les attributions désignent le rôle par son slug : évitez donc de le modifier.',
  'field.role.description.title': 'Description',
  'field.role.projectRoles.title': 'Rôles du projet',
  'field.role.projectRoles.description':
    'Toute personne qui a l’un de ces rôles dans le projet Sanity a ce rôle.',
  'field.role.members.title': 'Membres',
  'field.role.members.description':
    'Ces personnes ont aussi ce rôle, quel que soit leur rôle dans le projet.',
  'field.role.approveByLink.title': 'Approuver par lien',
  'field.role.approveByLink.description':
    'Les personnes ayant ce rôle peuvent approuver depuis un e-mail, sans se connecter.',
  'field.role.guests.title': 'Invités',
  'field.role.guests.description':
    'Des personnes sans compte Sanity. Dans un dataset public, n’importe qui peut lire leurs adresses.',
  'field.role.email.title': 'Boîte de réception partagée',
  'field.role.email.description':
    'Les e-mails destinés à ce rôle sont envoyés à cette adresse plutôt qu’à chaque membre.',
  'field.role.attribute.title': 'Attribut d’utilisateur',
  'field.role.attribute.description': 'Toute personne qui a cet attribut dans Sanity a ce rôle.',
  'field.task.title.title': 'Titre',
  'field.task.description.title': 'Description',
  'field.task.assigneeRole.title': 'Responsable',
  'field.task.assigneeRole.description':
    'La tâche revient à la personne à qui ce rôle est attribué sur le document.',
  'field.task.dueInDays.title': 'Délai en jours',
  'field.task.required.title': 'Obligatoire',
  'field.assignment.assignmentType.title': 'Rôle',
  'field.assignment.userId.title': 'Personne',
  'field.guest.name.title': 'Nom',
  'field.guest.email.title': 'E-mail',
  'field.attribute.key.title': 'Clé',
  'field.attribute.value.title': 'Valeur',
  'field.workingDays.timeZone.title': 'Fuseau horaire',
  'field.workingDays.weekdays.title': 'Jours de la semaine',
  'field.workingDays.holidays.title': 'Jours fériés',
  'field.tracker.statuses.title': 'Historique des statuts',
  'publish.without-parts':
    'Ce document a été relu avec ses documents liés, et cette action n’en publie aucun. S’ils ne sont pas encore en ligne, choisissez « Publier avec ses documents liés » en haut du formulaire.',
  'inbox.stuck': 'En attente de l’approbation de personnes absentes',
}
