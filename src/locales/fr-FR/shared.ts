export default {
  'refusal.stage-not-publishable':
    'Publication impossible : le document doit atteindre l’étape {{stages}}. Il est à l’étape {{stage}}.',
  'refusal.no-publishable-stage':
    'Publication impossible : le document doit atteindre une étape qui autorise la publication, et son workflow n’en a aucune.',
  'refusal.stranded':
    'Ce document est à l’étape « {{slug}} », qui n’existe pas dans son workflow. Relancez-le pour continuer.',
  'refusal.damaged-field':
    'Le champ « {{field}} » de ce document est endommagé : il doit contenir une liste. Demandez à un développeur de le réparer ou de le supprimer.',
  'refusal.other-workflow':
    'Publication impossible : le document doit arriver au bout du workflow « {{title}} », qui s’y applique désormais.',
  'refusal.never-signed-off':
    'Ce contenu n’a pas encore été relu. Envoyez-le en relecture avant de le publier.',
  'refusal.changed-since-approval':
    'Ce document a changé depuis son approbation. Il doit être relu à nouveau avant d’être publié.',
  'refusal.changed-fields':
    'Les modifications portent sur : {{fields}}. Si une action de publication remplit elle-même un champ, ajoutez-le à « Champs dispensés de relecture » (ignoreFields) dans le workflow.',
  'refusal.role-to-enter':
    'Seule une personne ayant le rôle {{roles}} peut déplacer un document vers l’étape {{stage}}.',
  'refusal.role-to-leave':
    'Seule une personne ayant le rôle {{roles}} peut sortir un document de l’étape {{stage}}.',
  'refusal.approvals-missing_one': 'Il manque encore {{count}} approbation à l’étape {{stage}}.',
  'refusal.approvals-missing_other': 'Il manque encore {{count}} approbations à l’étape {{stage}}.',
  'refusal.roles-missing':
    'À l’étape {{stage}}, il manque encore une approbation au titre du rôle {{roles}}.',
  'refusal.self-approval': 'Vous avez soumis ce document : une autre personne doit donc le relire.',
  'refusal.not-named':
    'Un robot ou un invité ne peut relire à l’étape {{stage}} que si l’un des rôles de cette étape le désigne nommément.',
  'refusal.role-to-review':
    'Seule une personne ayant le rôle {{roles}} peut relire à l’étape {{stage}}.',
  'refusal.edits-unconfirmed':
    'Ce document a été modifié après sa soumission. La personne qui l’a soumis doit confirmer les modifications avant qu’il quitte l’étape {{stage}}.',
  'refusal.submitter-confirms':
    'Seule une personne ayant soumis ce document peut confirmer les modifications.',
  'refusal.stage-missed':
    'Publication impossible : le document doit d’abord passer par l’étape {{stage}}, qui a été sautée et s’applique désormais.',
  'refusal.stage-owed':
    'Ce document a changé depuis son passage à l’étape {{stage}} : il doit donc y retourner.',
  'refusal.approvals-void':
    'Ce contenu n’a pas été approuvé à l’étape {{stage}} : il doit donc y retourner.',
  'refusal.not-admitted':
    'Une personne ayant le rôle {{roles}} doit encore déplacer ce contenu vers l’étape {{stage}}.',
  'refusal.invalid-document':
    'Corrigez les erreurs de validation avant de passer à l’étape {{stage}}.',
  'refusal.tasks-open_one': 'Il reste {{count}} tâche obligatoire à terminer à l’étape {{stage}}.',
  'refusal.tasks-open_other':
    'Il reste {{count}} tâches obligatoires à terminer à l’étape {{stage}}.',
  'refusal.tasks-unavailable':
    'Les tâches de l’étape {{stage}} n’ont pas pu être lues : elles ne comptent donc pas comme terminées.',
  'refusal.tasks-withheld':
    'Vous n’avez pas l’autorisation de lire les tâches de l’étape {{stage}}. Demandez à un administrateur d’accorder le droit {{grant}} à votre rôle.',
  'refusal.role-to-override':
    'Seule une personne ayant le rôle {{roles}} peut passer outre aux tâches ouvertes de l’étape {{stage}}.',
  'refusal.no-override': 'Personne ne peut passer outre aux tâches ouvertes de l’étape {{stage}}.',
  'refusal.comments-open_one':
    '{{count}} commentaire est encore ouvert. Il doit être résolu avant que le document quitte l’étape {{stage}}.',
  'refusal.comments-open_other':
    '{{count}} commentaires sont encore ouverts. Ils doivent être résolus avant que le document quitte l’étape {{stage}}.',
  'refusal.role-to-pass-comments':
    'Seule une personne ayant le rôle {{roles}} peut passer outre aux commentaires ouverts à l’étape {{stage}}.',
  'refusal.comments-unavailable':
    'L’étape {{stage}} exige que les commentaires soient résolus, mais ils n’ont pas pu être lus.',
  'refusal.comments-off':
    'L’étape {{stage}} exige que les commentaires soient résolus, mais ils sont désactivés. Demandez à un administrateur de les activer ou de modifier le workflow.',
  'refusal.comments-elsewhere':
    'L’étape {{stage}} exige que les commentaires soient résolus, mais ce Studio les conserve là où le workflow ne peut pas les lire (beta.comments.v2).',
  'refusal.request-open':
    'Quelqu’un a demandé la dépublication de ce document, et annuler les modifications ferait disparaître sa demande. Une personne ayant le rôle {{roles}} doit d’abord y répondre.',
  'refusal.role-to-unpublish':
    'Seule une personne ayant le rôle {{roles}} peut retirer un document en ligne. Choisissez « Demander la dépublication » pour la solliciter.',
  'refusal.locked':
    'La modification est verrouillée à l’étape {{stage}} : ce contenu ne peut donc être ni modifié ni abandonné.',
  'refusal.live-changed':
    'Le document en ligne a changé depuis le début du travail sur cette copie. Publier écraserait ses modifications dans : {{fields}}.',
  'refusal.live-would-be-lost':
    'Le document en ligne contient des modifications absentes de son brouillon ou de sa version, et la dépublication les ferait perdre. Abandonnez d’abord cette copie, ou choisissez « Écraser ».',
  'refusal.live-trail-changed_one':
    'La piste d’audit du document en ligne contient {{count}} entrée absente de cette copie. Publier la ferait disparaître.',
  'refusal.live-trail-changed_other':
    'La piste d’audit du document en ligne contient {{count}} entrées absentes de cette copie. Publier les ferait disparaître.',
  'refusal.no-workflow': 'Aucun workflow publié ne s’applique à ce document de type « {{type}} ».',
  'refusal.invalid-definition': 'Le workflow « {{title}} » est inutilisable : {{problem}}.',
  'refusal.invalid-filter': 'Le filtre du workflow « {{title}} » ne peut pas être évalué.',
  'refusal.competing-definitions':
    'Les workflows « {{first}} » et « {{second}} » s’appliquent tous deux à ce document. Donnez à l’un d’eux une priorité plus élevée.',
  'refusal.definitions-unavailable':
    'Les workflows n’ont pas pu être chargés, ce qui suspend les déplacements et la publication : {{error}}',
  'refusal.definition-withheld':
    'Vous n’avez pas l’autorisation de lire le workflow de ce document : il ne peut donc pas être publié.',
  'refusal.mistyped-type':
    'Le workflow « {{title}} » vise le type « {{given}} », sans doute à la place de « {{type}} ». Corrigez son type de document.',
  'refusal.studio-changed':
    'Les actions du workflow sont désactivées, car Studio est plus récent que son plugin de workflow. Demandez à un développeur de mettre à jour sanity-plugin-workflows.',
  'refusal.unknown-request':
    'Ce Studio a demandé une opération que son plugin de workflow ne connaît pas encore : rien n’a donc été modifié. Demandez à un développeur de mettre à jour sanity-plugin-workflows.',
  'refusal.variant':
    'Une variante ne peut pas suivre de workflow : elle ne peut donc pas être publiée tant que son type en a un.',
  'refusal.proposal':
    'Ces modifications ne sont que proposées. Acceptez-les dans un brouillon ou une publication groupée pour les faire relire.',
  'refusal.unknown-task': 'La liste à cocher de l’étape {{stage}} n’a pas d’élément « {{task}} ».',
  'refusal.unknown-role': 'Ce workflow n’a pas de rôle « {{role}} ».',
  'refusal.unknown-stage': 'Ce workflow n’a ni étape ni étape annexe « {{slug}} ».',
  'refusal.already-there': 'Le document est déjà à l’étape {{stage}}.',
  'refusal.already-approved': 'Vous avez déjà approuvé ce contenu.',
  'refusal.nothing-to-do': 'Il n’y a rien à modifier.',
  'refusal.forward-only':
    'Ce workflow est à sens unique : le document ne peut donc pas revenir à une étape antérieure.',
  'refusal.reason-required': 'Un motif est obligatoire.',
  'refusal.bad-link':
    'Une pièce jointe doit être un lien http ou https de {{max}} caractères au plus.',
  'refusal.reason-too-long':
    'Un motif ou une note ne peut pas dépasser {{max}} caractères, et ce texte en compte {{length}}.',
  'refusal.jump-refused':
    'Ce document a changé depuis son approbation : il ne peut donc pas revenir directement à l’étape {{stage}}. Il doit repasser par les étapes précédentes.',
  'refusal.return-first':
    'Depuis l’étape annexe {{offRamp}}, ce document ne peut revenir qu’à l’étape {{stage}} ou à une étape antérieure.',
  'refusal.no-review-here': 'L’étape {{stage}} n’est pas une étape de relecture.',
  'refusal.not-earlier':
    'Un document ne peut être renvoyé qu’à une étape antérieure à l’étape {{stage}}.',
  'refusal.role-to-bypass':
    'Seule une personne ayant le rôle {{roles}} peut publier sans relecture ou migrer du contenu.',
  'refusal.no-bypass':
    'Dans ce workflow, personne ne peut publier sans relecture ni migrer du contenu.',
  'refusal.second-person':
    'Vous ne pouvez pas marquer ce document comme vu. Il faut pour cela une personne qui peut l’approuver et ne l’a pas publié.',
  'refusal.not-live': 'Ce document n’est pas publié.',
  'refusal.already-asked': 'La dépublication a déjà été demandée.',
  'refusal.no-restart': 'Ce document n’a pas besoin d’être relancé.',
  'refusal.taken-down':
    '{{user}} l’a retiré le {{time}}, ce que seule une personne ayant le rôle {{roles}} a le droit de faire.',
  'refusal.invalid-date':
    '« {{value}} » n’est pas une date. Indiquez l’année, le mois et le jour, par exemple 2027-03-14.',
  'refusal.date-passed': 'Cette date, {{value}}, est déjà passée.',
  'refusal.unknown-zone':
    '« {{value}} » n’est pas un fuseau horaire. Utilisez un nom tel que Europe/Oslo.',
  'refusal.unfit-deputy':
    'Choisissez pour vous remplacer une autre personne, membre du projet et autorisée à modifier le contenu.',
  'refusal.no-page-checks': 'Ce workflow ne prévoit pas de contrôle de ses pages en ligne.',
  'refusal.role-to-check':
    'Seule une personne ayant le rôle {{roles}} peut déclarer que cette page est toujours à jour.',
  'refusal.record-deleted':
    '{{user}} a supprimé son registre privé le {{time}}. Exécutez sans tarder « npx sanity-plugin-workflows doctor --mend », tant que l’historique de Sanity le contient encore.',
  'refusal.record-shortened_one':
    '{{user}} a supprimé {{count}} entrée de son registre privé le {{time}}. Exécutez sans tarder « npx sanity-plugin-workflows doctor --mend », tant que l’historique de Sanity la contient encore.',
  'refusal.record-shortened_other':
    '{{user}} a supprimé {{count}} entrées de son registre privé le {{time}}. Exécutez sans tarder « npx sanity-plugin-workflows doctor --mend », tant que l’historique de Sanity les contient encore.',
  'refusal.record-incomplete':
    'Des cycles antérieurs manquent dans son registre privé, et l’historique de Sanity n’en montre pas la raison. Ils peuvent être importés depuis une sauvegarde.',
  'refusal.forged': 'Une entrée attribuée à {{named}} a été écrite par {{author}}.',
  'refusal.tampered': '{{author}} a modifié, réordonné ou supprimé des entrées le {{time}}.',
  'refusal.not-verified':
    'La relecture n’a pas pu être vérifiée, car l’historique de Sanity ne la montre pas en entier. Commencez un nouveau cycle.',
  'refusal.wound-back':
    'Ce brouillon est un état antérieur d’un brouillon renvoyé ou abandonné. Commencez un nouveau cycle.',
  'refusal.not-by-the-rules':
    'L’entrée de la piste d’audit du {{time}} ne correspond pas aux règles et aux rôles connus du serveur : elle n’a donc pas pu être vérifiée. Commencez un nouveau cycle.',
  'refusal.not-reviewed':
    'La publication automatique nécessite « Relire les modifications » dans le workflow.',
  'refusal.was-taken-down':
    'Ce document a été retiré après son approbation. Commencez un nouveau cycle, ou ouvrez-le et publiez-le vous-même.',
  'refusal.other-workflow-live':
    'Le document en ligne suit le workflow « {{title}} » : celui-ci doit donc être publié par une personne autorisée à publier.',
  'refusal.other-type': 'Le document en ligne qui porte cet identifiant est d’un autre type.',
  'refusal.unrecorded-status':
    'La piste d’audit n’indique pas que quelqu’un ait déplacé ce document vers l’étape {{stage}}.',
  'refusal.not-found': 'Aucun document de ce type ne porte l’identifiant « {{id}} ».',
  'refusal.in-release': 'Cette version sera mise en ligne avec sa publication groupée.',
  'refusal.invalid-to-publish': 'Corrigez les erreurs de validation avant de publier.',
  'refusal.no-draft': 'Il n’y a aucun brouillon à publier.',
  'refusal.marked-to-unpublish':
    'Cette copie est marquée pour dépublier sa page, et ne peut donc pas être publiée. Abandonnez-la, ou demandez à un développeur de retirer la marque (_system.delete).',
  'refusal.edited-and-published':
    'Cette modification ne peut pas être enregistrée et publiée en une seule fois, car personne ne l’a relue.',
  'refusal.changed-meanwhile':
    'Le contenu a changé pendant votre action. Reprenez-en d’abord connaissance.',
  'refusal.document-too-large': 'Le document est trop volumineux pour être enregistré.',
  'refusal.moved-meanwhile':
    'Le document a été déplacé entre-temps vers l’étape {{stage}} : rien n’a donc été modifié.',
  'refusal.busy':
    'Le document n’a cessé de changer pendant l’enregistrement : rien n’a donc été enregistré. Réessayez.',
  'refusal.still-referenced':
    'D’autres documents font référence à celui-ci : il ne peut donc pas être dépublié. Rien n’a été modifié.',
  'refusal.refers-to-unpublished':
    'Ce document fait référence à un document non publié. Publiez d’abord ce dernier.',
  'refusal.waits-for-part':
    'Ce document sera mis en ligne avec « {{title}} », qui n’est pas encore prêt.',
  'refusal.too-many-parts':
    'Une page peut être accompagnée de {{max}} documents liés au plus, et celle-ci en a davantage. Publiez-en d’abord quelques-uns, ou utilisez une publication groupée.',
  'refusal.forbidden': 'Vous n’avez pas l’autorisation d’effectuer cette modification.',
  'refusal.record-forbidden':
    'Rien n’a été modifié, car il est impossible d’écrire dans le registre privé. Votre rôle a besoin des droits create et update sur les brouillons de type « {{type}} ».',
  'refusal.record-withheld':
    'Le registre privé ne peut pas être lu. Votre rôle a besoin du droit read sur les brouillons de type « {{type}} ».',
  'refusal.missing-grant':
    'Vous n’avez pas l’autorisation d’effectuer cette action. Demandez à un administrateur d’accorder le droit {{grant}} à votre rôle.',
  'refusal.signed-out': 'Votre session a expiré. Reconnectez-vous, puis réessayez.',

  'change.added': 'Ajouté',
  'change.removed': 'Supprimé',
  'change.moved': 'Déplacé ici depuis la position {{position}}',
  'change.item': 'Élément {{position}}',
  'change.unchanged_one': '{{count}} autre élément est inchangé',
  'change.unchanged_other': '{{count}} autres éléments sont inchangés',
  'change.internal': 'Le contenu est le même qu’avant. Seule la façon dont il est stocké a changé.',
  'change.true': 'Oui',
  'change.false': 'Non',
  'change.no-value': 'Aucune valeur',
  'change.no-text': 'Aucun texte',
  'change.no-items': 'Aucun élément',
  'change.no-fields': 'Aucun champ',
  'change.no-type': 'Aucun type',
  'change.no-words': 'Un paragraphe vide',
  'change.was': 'Auparavant : {{format}}',
  'change.style.normal': 'texte normal',
  'change.style.heading': 'titre {{level}}',
  'change.style.blockquote': 'citation',
  'change.list.bullet': '{{style}}, dans une liste à puces de niveau {{level}}',
  'change.list.number': '{{style}}, dans une liste numérotée de niveau {{level}}',
  'change.list.other': '{{style}}, dans une liste « {{list}} » de niveau {{level}}',
  'change.struck-out': 'barré',
  'change.before': 'Avant',
  'change.after': 'Maintenant',
  'change.picture': 'Image',
  'change.crop': 'Le recadrage a changé',
  'change.hotspot': 'Le point focal a changé',
  'change.crop.new': 'Elle est recadrée',
  'change.hotspot.new': 'Elle a un point focal',
  'change.missing': 'introuvable dans ce dataset',
  'change.field.href': 'Adresse',
  'change.field.alt': 'Texte alternatif',
  'change.field.type': 'Type',
  'change.field.key': 'Clé',
  'change.field.ref': 'Fait référence à',
  'change.field.markDefs': 'Liens et annotations',
}
