export default {
  'moved': '{{actor}} a déplacé « {{title}} » vers l’étape {{stage}}',
  'approval-needed': '« {{title}} » attend une approbation ({{stage}})',
  'confirmation-needed':
    'Le document « {{title}} » a été modifié depuis que vous l’avez soumis, et attend votre confirmation',
  'confirmation-needed.escalated':
    'Le document « {{title}} » a été modifié après sa soumission, et la personne qui l’a soumis est partie ou absente. Demandez des modifications pour que quelqu’un d’autre puisse le soumettre',
  'approved': '{{actor}} a approuvé « {{title}} » ({{stage}})',
  'changes-requested': '{{actor}} a demandé des modifications sur « {{title}} »',
  'off-ramp': '{{actor}} a déplacé « {{title}} » vers l’étape {{stage}}',
  'override': '{{actor}} a passé outre aux tâches ouvertes du document « {{title}} »',
  'override.comments': '{{actor}} a passé outre aux commentaires ouverts sur « {{title}} »',
  'link-renewed':
    'Le document « {{title}} » a été modifié : voici donc un nouveau lien pour le relire',
  'with-parts': 'Ses documents liés l’accompagnent.',
  'missing-roles': 'Il lui manque encore une approbation au titre du rôle {{roles}}.',
  'open-threads_one': 'Il a encore {{count}} commentaire ouvert.',
  'open-threads_other': 'Il a encore {{count}} commentaires ouverts.',
  'assigned': '{{actor}} a attribué le rôle {{role}} à {{assignee}} sur « {{title}} »',
  'published': '{{actor}} a publié « {{title}} »',
  'replaced':
    '{{actor}} a remplacé le document « {{title}} », qui revient donc à l’étape {{stage}} et doit être relu à nouveau',
  'bypass':
    '{{actor}} a permis la mise en ligne du document « {{title}} » sans relecture. Merci de l’examiner',
  'task-assigned': 'Vous avez une tâche sur « {{title}} » ({{stage}})',
  'publishing-needed': 'Le document « {{title}} » est approuvé et attend que quelqu’un le publie',
  'approval-voided':
    'Le document « {{title}} » a été modifié après son approbation par {{actor}}, qui ne compte donc plus',
  'unpublishing-requested': '{{actor}} demande la dépublication du document « {{title}} »',
  'unpublishing-declined': '{{actor}} a refusé de dépublier « {{title}} »',
  'unpublished': '{{actor}} a dépublié « {{title}} », comme demandé',
  'unpublished.anonymous': 'Le document « {{title}} » a été dépublié, comme demandé',
  'escalated':
    'Vous recevez ce message parce que trop peu des personnes qui devraient agir sont disponibles. Elles ont quitté le projet ou sont absentes.',
  'unverified_one': 'La relecture de {{count}} document en ligne n’a pas pu être vérifiée',
  'unverified_other': 'La relecture de {{count}} documents en ligne n’a pas pu être vérifiée',
  'unverified.why':
    'Chaque document est arrivé avec sa piste d’audit, comme lors d’une importation ou d’une restauration : l’historique de Sanity ne montre donc pas qui a écrit les entrées. Si vous vous y attendiez, il n’y a rien à faire.',
  'quorum-lost_one':
    'L’étape {{stage}} du workflow « {{title}} » exige {{count}} approbation, et ne peut en obtenir que {{possible}}',
  'quorum-lost_other':
    'L’étape {{stage}} du workflow « {{title}} » exige {{count}} approbations, et ne peut en obtenir que {{possible}}',
  'quorum-lost.roles':
    'Chacun de ses rôles exige une personne différente, et trop peu de personnes ont le rôle {{roles}}.',
  'publish-failed': 'Le document « {{title}} » n’a pas pu être publié',
  'review': 'Relire le document',
  'many_one': '{{count}} mise à jour de workflow',
  'many_other': '{{count}} mises à jour de workflow',
  'many.violations_one': 'La surveillance a détecté un problème sur {{count}} document',
  'many.violations_other': 'La surveillance a détecté des problèmes sur {{count}} documents',
  'violation': 'Le document « {{title}} » est en ligne sans avoir franchi son workflow',
  'violation.record-lost': 'Une partie de l’historique du document « {{title}} » a été perdue',
  'violation.taken-down':
    'Le document « {{title}} » a été retiré par une personne qui n’y est pas autorisée',
  'violation.self-approval': 'Cette personne avait elle-même soumis le document.',
  'violation.entry':
    'L’entrée du {{time}}, attribuée à {{user}}, enfreint les règles : {{refusal}}',
  'violation.wrong-stage':
    'Il est en ligne, mais à l’étape {{stage}}, qui n’autorise pas la publication.',
  'reminder_one': '{{count}} document vous attend',
  'reminder_other': '{{count}} documents vous attendent',
  'open': 'Ouvrir dans Studio',
  'recipients': 'Pour : {{names}}',

  'review.intro': '{{reviewer}}, ce document attend votre approbation ({{stage}}).',
  'review.submitted-by': '{{name}} l’a soumis.',
  'review.attachment': 'Pièce jointe : {{name}}',
  'review.preview': 'Le voir sur le site',
  'review.changes': 'Ce qui a changé',
  'review.comments-unknown':
    'Les commentaires de l’équipe n’ont pas pu être comptés : certains sont peut-être encore ouverts.',
  'review.comments_one': '{{count}} commentaire de l’équipe n’est pas encore résolu.',
  'review.comments_other': '{{count}} commentaires de l’équipe ne sont pas encore résolus.',
  'review.new': 'Un nouveau document',
  'review.fingerprint':
    'Votre réponse vaut pour ce contenu précis, dont l’empreinte est {{fingerprint}}.',
  'review.takes-down': 'La page sera retirée du site au lancement de sa publication groupée.',
  'review.no-changes': 'Rien de ce qui doit être relu ne diffère de ce qui est publié.',
  'review.parts': 'Ses documents liés',
  'review.parts.hint':
    'Ils ont été envoyés en relecture avec lui. Votre réponse vaut aussi pour chaque document lié coché.',
  'review.part.include': 'Répondre aussi pour « {{title}} »',
  'review.part.new': 'Il s’agit d’un nouveau document.',
  'review.parts.unreviewed':
    'Il fait aussi référence à du travail non publié dans {{titles}}. Ce contenu n’a pas de workflow : personne ne le relit donc, et votre réponse ne vaut pas pour lui.',
  'review.parts.changed':
    'L’un des documents liés a été modifié ou déplacé depuis que vous avez ouvert cette page : votre réponse n’a donc rien changé. Merci de le lire à nouveau.',
  'review.parts.failed': 'Votre réponse n’a pas été prise en compte pour « {{title}} ». {{why}}',
  'review.reason': 'Commentaire, ou ce qu’il faut modifier',
  'review.approve': 'Approuver',
  'review.request-changes': 'Demander des modifications',
  'review.unreadable': 'Votre réponse n’a pas pu être lue, ou était trop longue. Réessayez.',
  'review.approved': 'Approuvé',
  'review.approved.more': 'Merci. Vous pouvez fermer cette page.',
  'review.changes-requested': 'Modifications demandées',
  'review.changes-requested.more':
    'Le document a été renvoyé à son auteur, avec votre commentaire.',
  'review.answered': 'Vous avez déjà répondu',
  'review.answered.more': 'Rien d’autre n’a été modifié.',
  'review.invalid': 'Ce lien n’est pas valide',
  'review.invalid.more': 'Rouvrez-le depuis l’e-mail, et vérifiez qu’il a été copié en entier.',
  'review.expired': 'Ce lien a expiré',
  'review.expired.more':
    'Si le document attend toujours votre approbation, le prochain rappel contiendra un nouveau lien.',
  'review.outdated': 'Ce lien n’est plus à jour',
  'review.outdated.more':
    'Le document a été modifié ou déplacé depuis l’envoi du lien. Rien n’a été enregistré. S’il attend toujours votre approbation, vous recevrez un nouveau lien.',
  'review.not-allowed': 'Vous ne pouvez pas relire ce document',
  'review.not-allowed.more': 'Votre rôle a changé depuis l’envoi de ce lien. Rien n’a été modifié.',
  'review.failed': 'L’opération a échoué',
  'review.failed.more': 'Rouvrez le lien dans un instant pour voir si votre réponse est arrivée.',

  'reminder.item_one': '« {{title}} » attend depuis {{count}} jour ({{stage}})',
  'reminder.item_other': '« {{title}} » attend depuis {{count}} jours ({{stage}})',
  'reminder.overdue_one':
    '« {{title}} » est en retard, et attend depuis {{count}} jour ({{stage}})',
  'reminder.overdue_other':
    '« {{title}} » est en retard, et attend depuis {{count}} jours ({{stage}})',
  'reminder.confirmation_one':
    '« {{title}} » attend depuis {{count}} jour la confirmation de ses modifications',
  'reminder.confirmation_other':
    '« {{title}} » attend depuis {{count}} jours la confirmation de ses modifications',
  'reminder.changes_one': '« {{title}} » attend depuis {{count}} jour les modifications demandées',
  'reminder.changes_other':
    '« {{title}} » attend depuis {{count}} jours les modifications demandées',
  'reminder.unpublishing_one':
    'La demande de dépublication du document « {{title}} » attend une réponse depuis {{count}} jour',
  'reminder.unpublishing_other':
    'La demande de dépublication du document « {{title}} » attend une réponse depuis {{count}} jours',
  'reminder.second-look_one':
    'Le document « {{title}} » a sauté sa relecture, et attend depuis {{count}} jour que quelqu’un l’examine',
  'reminder.second-look_other':
    'Le document « {{title}} » a sauté sa relecture, et attend depuis {{count}} jours que quelqu’un l’examine',
  'reminder.restart_one':
    'Le document « {{title}} » attend depuis {{count}} jour d’être relancé, car l’étape {{stage}} n’existe plus',
  'reminder.restart_other':
    'Le document « {{title}} » attend depuis {{count}} jours d’être relancé, car l’étape {{stage}} n’existe plus',
  'reminder.check_one':
    'La page « {{title}} » n’a pas été contrôlée depuis {{count}} jour. Est-elle toujours à jour ?',
  'reminder.check_other':
    'La page « {{title}} » n’a pas été contrôlée depuis {{count}} jours. Est-elle toujours à jour ?',
  'reminder.deadline': 'Le document « {{title}} » n’est pas encore publié ({{stage}})',
  'reminder.deadline-near': '{{item}}. Sa mise en ligne est attendue au plus tard le {{day}}',
  'reminder.deadline-missed': '{{item}}. Sa mise en ligne était attendue au plus tard le {{day}}',
  'reminder.today': '« {{title}} » attend depuis moins d’un jour ({{stage}})',
  'reminder.escalated':
    '{{item}}. Trop peu des personnes qui devraient agir sont disponibles : elles sont parties ou absentes',
  'reminder.and': '{{item}}. {{more}}',
  'reminder.more_one': '{{count}} autre document attend.',
  'reminder.more_other': '{{count}} autres documents attendent.',
}
