export default {
  'refusal.stage-not-publishable':
    'No se puede publicar: el documento debe llegar a la etapa {{stages}}. Ahora está en la etapa {{stage}}.',
  'refusal.no-publishable-stage':
    'No se puede publicar: el documento debe llegar a una etapa que permita publicar, y su flujo de trabajo no tiene ninguna.',
  'refusal.stranded':
    'Este documento está en la etapa «{{slug}}», que no existe en su flujo de trabajo. Reinicia el documento para continuar.',
  'refusal.damaged-field':
    'El campo «{{field}}» de este documento está dañado: tiene que ser una lista. Pide a un desarrollador que lo repare o lo elimine.',
  'refusal.other-workflow':
    'No se puede publicar: el documento debe llegar al final del flujo de trabajo «{{title}}», que es el que se le aplica ahora.',
  'refusal.never-signed-off':
    'Este contenido aún no se ha revisado. Envíalo a revisión antes de publicarlo.',
  'refusal.changed-since-approval':
    'Este documento ha cambiado desde que se aprobó. Hay que revisarlo de nuevo antes de publicarlo.',
  'refusal.changed-fields':
    'Los cambios están en {{fields}}. Si una acción de publicación rellena un campo por sí sola, añade ese campo a «Campos que no necesitan revisión» (ignoreFields) en el flujo de trabajo.',
  'refusal.role-to-enter':
    'Solo alguien con el rol {{roles}} puede mover un documento a la etapa {{stage}}.',
  'refusal.role-to-leave':
    'Solo alguien con el rol {{roles}} puede sacar un documento de la etapa {{stage}}.',
  'refusal.approvals-missing_one': 'En la etapa {{stage}} aún falta una aprobación.',
  'refusal.approvals-missing_other': 'En la etapa {{stage}} aún faltan {{count}} aprobaciones.',
  'refusal.roles-missing': 'En la etapa {{stage}} aún falta la aprobación de {{roles}}.',
  'refusal.self-approval': 'Tú enviaste este documento, así que tiene que revisarlo otra persona.',
  'refusal.not-named':
    'Un robot o un invitado solo puede revisar en la etapa {{stage}} si figura expresamente en uno de los roles de esa etapa.',
  'refusal.role-to-review':
    'Solo alguien con el rol {{roles}} puede revisar en la etapa {{stage}}.',
  'refusal.edits-unconfirmed':
    'Este documento se editó después de enviarse. Quien lo envió tiene que confirmar los cambios antes de que salga de la etapa {{stage}}.',
  'refusal.submitter-confirms':
    'Solo quien haya enviado este documento puede confirmar los cambios.',
  'refusal.stage-missed':
    'No se puede publicar: el documento debe pasar antes por la etapa {{stage}}, que se omitió y ahora es necesaria.',
  'refusal.stage-owed':
    'Este documento ha cambiado desde que pasó por la etapa {{stage}}, así que tiene que volver a ella.',
  'refusal.approvals-void':
    'Este contenido no se ha aprobado en la etapa {{stage}}, así que tiene que volver a ella.',
  'refusal.not-admitted':
    'Aún falta que alguien con el rol {{roles}} mueva este contenido a la etapa {{stage}}.',
  'refusal.invalid-document':
    'Corrige los errores de validación antes de pasar a la etapa {{stage}}.',
  'refusal.tasks-open_one': 'La etapa {{stage}} tiene una tarea obligatoria sin completar.',
  'refusal.tasks-open_other':
    'La etapa {{stage}} tiene {{count}} tareas obligatorias sin completar.',
  'refusal.tasks-unavailable':
    'No se han podido leer las tareas de la etapa {{stage}}, así que no cuentan como completadas.',
  'refusal.tasks-withheld':
    'No tienes permiso para leer las tareas de la etapa {{stage}}. Pide a un administrador que conceda a tu rol el permiso {{grant}}.',
  'refusal.role-to-override':
    'Solo alguien con el rol {{roles}} puede pasar por alto las tareas abiertas de la etapa {{stage}}.',
  'refusal.no-override': 'Nadie puede pasar por alto las tareas abiertas de la etapa {{stage}}.',
  'refusal.comments-open_one':
    'Queda un comentario abierto. Hay que resolverlo antes de que el documento salga de la etapa {{stage}}.',
  'refusal.comments-open_other':
    'Quedan {{count}} comentarios abiertos. Hay que resolverlos antes de que el documento salga de la etapa {{stage}}.',
  'refusal.role-to-pass-comments':
    'Solo alguien con el rol {{roles}} puede pasar por alto los comentarios abiertos en la etapa {{stage}}.',
  'refusal.comments-unavailable':
    'La etapa {{stage}} exige que los comentarios estén resueltos, y no se han podido leer.',
  'refusal.comments-off':
    'La etapa {{stage}} exige que los comentarios estén resueltos, pero están desactivados. Pide a un administrador que los active o que cambie el flujo de trabajo.',
  'refusal.comments-elsewhere':
    'La etapa {{stage}} exige que los comentarios estén resueltos, pero este Studio los guarda donde el flujo de trabajo no puede leerlos (beta.comments.v2).',
  'refusal.request-open':
    'Alguien ha solicitado que se despublique este documento, y al descartar los cambios se perdería su solicitud. Antes tiene que responderla alguien con el rol {{roles}}.',
  'refusal.role-to-unpublish':
    'Solo alguien con el rol {{roles}} puede retirar un documento publicado. Elige «Solicitar despublicación» para pedírselo.',
  'refusal.locked':
    'La edición está bloqueada en la etapa {{stage}}, así que este contenido no se puede cambiar ni descartar.',
  'refusal.live-changed':
    'El documento publicado ha cambiado desde que se empezó a trabajar en esta copia. Al publicar se sobrescribirían sus cambios en {{fields}}.',
  'refusal.live-would-be-lost':
    'El documento publicado tiene cambios que faltan en su borrador o versión, y al despublicarlo se perderían. Descarta antes esa copia o elige «Sobrescribir».',
  'refusal.live-trail-changed_one':
    'El documento publicado tiene una entrada en el historial de auditoría que falta en esta copia. Al publicar se perdería.',
  'refusal.live-trail-changed_other':
    'El documento publicado tiene {{count}} entradas en el historial de auditoría que faltan en esta copia. Al publicar se perderían.',
  'refusal.no-workflow':
    'No hay ningún flujo de trabajo publicado que se aplique a este documento de tipo «{{type}}».',
  'refusal.invalid-definition': 'No se puede usar el flujo de trabajo «{{title}}»: {{problem}}.',
  'refusal.invalid-filter': 'No se puede evaluar el filtro del flujo de trabajo «{{title}}».',
  'refusal.competing-definitions':
    'A este documento se le aplican dos flujos de trabajo: «{{first}}» y «{{second}}». Da más prioridad a uno de ellos.',
  'refusal.definitions-unavailable':
    'No se han podido cargar los flujos de trabajo, así que por ahora no se puede mover ni publicar: {{error}}',
  'refusal.definition-withheld':
    'No tienes permiso para leer el flujo de trabajo de este documento, así que no se puede publicar.',
  'refusal.mistyped-type':
    'El flujo de trabajo «{{title}}» es para «{{given}}», que probablemente debería ser «{{type}}». Corrige su tipo de documento.',
  'refusal.studio-changed':
    'Las acciones del flujo de trabajo están desactivadas porque Studio es más reciente que su plugin de flujos de trabajo. Pide a un desarrollador que actualice sanity-plugin-workflows.',
  'refusal.unknown-request':
    'Este Studio ha pedido algo que su plugin de flujos de trabajo aún no conoce, así que no se ha cambiado nada. Pide a un desarrollador que actualice sanity-plugin-workflows.',
  'refusal.variant':
    'Una variante no puede pasar por un flujo de trabajo, así que no se puede publicar mientras su tipo tenga uno.',
  'refusal.proposal':
    'Estos cambios son solo una propuesta. Acéptalos en un borrador o en un lanzamiento para que se revisen.',
  'refusal.unknown-task':
    'La lista de control de la etapa {{stage}} no tiene el elemento «{{task}}».',
  'refusal.unknown-role': 'Este flujo de trabajo no tiene el rol «{{role}}».',
  'refusal.unknown-stage':
    'Este flujo de trabajo no tiene ninguna etapa ni etapa auxiliar «{{slug}}».',
  'refusal.already-there': 'El documento ya está en la etapa {{stage}}.',
  'refusal.already-approved': 'Ya has aprobado este contenido.',
  'refusal.nothing-to-do': 'No hay nada que cambiar.',
  'refusal.forward-only':
    'Este flujo de trabajo solo va hacia delante, así que el documento no puede volver a una etapa anterior.',
  'refusal.reason-required': 'Es obligatorio indicar un motivo.',
  'refusal.bad-link':
    'Un adjunto tiene que ser un enlace http o https de {{max}} caracteres como máximo.',
  'refusal.reason-too-long':
    'Un motivo o una nota puede tener {{max}} caracteres como máximo, y este texto tiene {{length}}.',
  'refusal.jump-refused':
    'Este documento ha cambiado desde que se aprobó, así que no puede volver directamente a la etapa {{stage}}. Tiene que pasar de nuevo por las etapas anteriores.',
  'refusal.return-first':
    'Desde la etapa auxiliar {{offRamp}}, este documento solo puede volver a la etapa {{stage}} o a una anterior.',
  'refusal.no-review-here': 'En la etapa {{stage}} no se revisan documentos.',
  'refusal.not-earlier': 'Un documento solo se puede devolver a una etapa anterior a {{stage}}.',
  'refusal.role-to-bypass':
    'Solo alguien con el rol {{roles}} puede publicar sin revisión o migrar contenido.',
  'refusal.no-bypass':
    'En este flujo de trabajo, nadie puede publicar sin revisión ni migrar contenido.',
  'refusal.second-person':
    'No puedes marcarlo como visto. Tiene que hacerlo alguien que pueda aprobarlo y no lo haya publicado.',
  'refusal.not-live': 'Este documento no está publicado.',
  'refusal.already-asked': 'Ya se ha solicitado la despublicación.',
  'refusal.no-restart': 'No hace falta reiniciar este documento.',
  'refusal.taken-down':
    '{{user}} lo retiró el {{time}}, algo que solo puede hacer alguien con el rol {{roles}}.',
  'refusal.invalid-date':
    '«{{value}}» no es una fecha. Escribe el año, el mes y el día; por ejemplo, 2027-03-14.',
  'refusal.date-passed': 'Ese día, {{value}}, ya ha pasado.',
  'refusal.unknown-zone': '«{{value}}» no es una zona horaria. Usa un nombre como Europe/Oslo.',
  'refusal.unfit-deputy':
    'Elige como suplente a otra persona que sea miembro del proyecto y pueda editar.',
  'refusal.no-page-checks':
    'Este flujo de trabajo no prevé comprobaciones de sus páginas publicadas.',
  'refusal.role-to-check':
    'Solo alguien con el rol {{roles}} puede indicar que esta página sigue siendo correcta.',
  'refusal.record-deleted':
    '{{user}} eliminó su registro privado el {{time}}. Ejecuta pronto «npx sanity-plugin-workflows doctor --mend», mientras el historial de Sanity aún lo conserve.',
  'refusal.record-shortened_one':
    '{{user}} eliminó una entrada de su registro privado el {{time}}. Ejecuta pronto «npx sanity-plugin-workflows doctor --mend», mientras el historial de Sanity aún la conserve.',
  'refusal.record-shortened_other':
    '{{user}} eliminó {{count}} entradas de su registro privado el {{time}}. Ejecuta pronto «npx sanity-plugin-workflows doctor --mend», mientras el historial de Sanity aún las conserve.',
  'refusal.record-incomplete':
    'En su registro privado faltan rondas anteriores, y el historial de Sanity no muestra por qué. Se pueden importar desde una copia de seguridad.',
  'refusal.forged': '{{author}} escribió una entrada a nombre de {{named}}.',
  'refusal.tampered': '{{author}} alteró, reordenó o eliminó entradas el {{time}}.',
  'refusal.not-verified':
    'No se ha podido verificar la revisión porque el historial de Sanity no la muestra entera. Empieza una nueva ronda.',
  'refusal.wound-back':
    'Este borrador es un estado anterior de otro que se devolvió o se descartó. Empieza una nueva ronda.',
  'refusal.not-by-the-rules':
    'La entrada del historial de auditoría del {{time}} no se ajusta a las reglas y los roles que conoce el servidor, así que no se ha podido verificar. Empieza una nueva ronda.',
  'refusal.not-reviewed':
    'Para publicar automáticamente hay que activar «Revisar ediciones» en el flujo de trabajo.',
  'refusal.was-taken-down':
    'Este documento se retiró después de aprobarse. Empieza una nueva ronda, o ábrelo y publícalo tú.',
  'refusal.other-workflow-live':
    'El documento publicado sigue el flujo de trabajo «{{title}}», así que este tiene que publicarlo alguien con permiso para publicar.',
  'refusal.other-type': 'El documento publicado con este ID es de otro tipo.',
  'refusal.unrecorded-status':
    'En el historial de auditoría no consta que nadie haya movido este documento a la etapa {{stage}}.',
  'refusal.not-found': 'No hay ningún documento de ese tipo con el ID «{{id}}».',
  'refusal.in-release': 'Esta versión se publica con su lanzamiento.',
  'refusal.invalid-to-publish': 'Corrige los errores de validación antes de publicar.',
  'refusal.no-draft': 'No hay ningún borrador que publicar.',
  'refusal.marked-to-unpublish':
    'Esta copia está marcada para despublicar su página, así que no se puede publicar. Descártala, o pide a un desarrollador que quite la marca (_system.delete).',
  'refusal.edited-and-published':
    'Este cambio no se puede guardar y publicar en un solo paso porque nadie lo ha revisado.',
  'refusal.changed-meanwhile':
    'El contenido ha cambiado mientras realizabas la acción. Vuelve a leerlo primero.',
  'refusal.document-too-large': 'El documento es demasiado grande para guardarlo.',
  'refusal.moved-meanwhile':
    'Entretanto, el documento se ha movido a la etapa {{stage}}, así que no se ha cambiado nada.',
  'refusal.busy':
    'El documento no dejaba de cambiar mientras se guardaba, así que no se ha guardado nada. Inténtalo de nuevo.',
  'refusal.still-referenced':
    'Otros documentos hacen referencia a este, así que no se puede despublicar. No se ha cambiado nada.',
  'refusal.refers-to-unpublished':
    'Este documento hace referencia a otro que no está publicado. Publica antes ese otro.',
  'refusal.waits-for-part':
    'Este documento se publicará junto con «{{title}}», que aún no está listo.',
  'refusal.too-many-parts':
    'Una página puede llevar consigo {{max}} documentos vinculados como máximo, y esta tiene más. Publica antes algunos o usa un lanzamiento.',
  'refusal.forbidden': 'No tienes permiso para hacer este cambio.',
  'refusal.record-forbidden':
    'No se ha cambiado nada porque no se puede escribir en el registro privado. Tu rol necesita los permisos create y update en los borradores de tipo «{{type}}».',
  'refusal.record-withheld':
    'No se puede leer el registro privado. Tu rol necesita el permiso read en los borradores de tipo «{{type}}».',
  'refusal.missing-grant':
    'No tienes permiso para hacer esto. Pide a un administrador que conceda a tu rol el permiso {{grant}}.',
  'refusal.signed-out': 'Tu sesión ha caducado. Vuelve a iniciar sesión e inténtalo de nuevo.',

  'change.added': 'Añadido',
  'change.removed': 'Eliminado',
  'change.moved': 'Movido aquí desde la posición {{position}}',
  'change.item': 'Elemento {{position}}',
  'change.unchanged_one': 'Un elemento más sin cambios',
  'change.unchanged_other': '{{count}} elementos más sin cambios',
  'change.internal':
    'El contenido es el mismo que antes. Solo ha cambiado la forma de almacenarlo.',
  'change.true': 'Sí',
  'change.false': 'No',
  'change.no-value': 'Sin valor',
  'change.no-text': 'Sin texto',
  'change.no-items': 'Sin elementos',
  'change.no-fields': 'Sin campos',
  'change.no-type': 'Sin tipo',
  'change.no-words': 'Un párrafo vacío',
  'change.was': 'Antes era: {{format}}',
  'change.style.normal': 'texto normal',
  'change.style.heading': 'encabezado {{level}}',
  'change.style.blockquote': 'cita',
  'change.list.bullet': '{{style}}, en una lista con viñetas de nivel {{level}}',
  'change.list.number': '{{style}}, en una lista numerada de nivel {{level}}',
  'change.list.other': '{{style}}, en una lista «{{list}}» de nivel {{level}}',
  'change.struck-out': 'tachado',
  'change.before': 'Antes',
  'change.after': 'Ahora',
  'change.picture': 'Imagen',
  'change.crop': 'El recorte ha cambiado',
  'change.hotspot': 'El punto focal ha cambiado',
  'change.crop.new': 'Está recortada',
  'change.hotspot.new': 'Tiene un punto focal',
  'change.missing': 'no se encuentra en este dataset',
  'change.field.href': 'Dirección',
  'change.field.alt': 'Texto alternativo',
  'change.field.type': 'Tipo',
  'change.field.key': 'Clave',
  'change.field.ref': 'Hace referencia a',
  'change.field.markDefs': 'Enlaces y anotaciones',
}
