export default {
  'moved': '{{actor}} ha movido «{{title}}» a la etapa {{stage}}',
  'approval-needed': '«{{title}}» está pendiente de aprobación ({{stage}})',
  'confirmation-needed': '«{{title}}» se ha editado después de tu envío y necesita tu confirmación',
  'confirmation-needed.escalated':
    'El documento «{{title}}» se ha editado después de enviarse, y quien lo envió se ha ido o está ausente. Solicita cambios para que pueda enviarlo otra persona',
  'approved': '{{actor}} ha aprobado «{{title}}» ({{stage}})',
  'changes-requested': '{{actor}} ha solicitado cambios en «{{title}}»',
  'off-ramp': '{{actor}} ha movido «{{title}}» a la etapa {{stage}}',
  'override': '{{actor}} ha pasado por alto las tareas abiertas de «{{title}}»',
  'override.comments': '{{actor}} ha pasado por alto los comentarios abiertos de «{{title}}»',
  'link-renewed':
    'El documento «{{title}}» se ha editado, así que aquí tienes un nuevo enlace para revisarlo',
  'with-parts': 'Sus documentos vinculados lo acompañan.',
  'missing-roles': 'Aún necesita la aprobación de {{roles}}.',
  'open-threads_one': 'Aún tiene un comentario abierto.',
  'open-threads_other': 'Aún tiene {{count}} comentarios abiertos.',
  'assigned': '{{actor}} ha asignado el rol {{role}} a {{assignee}} en «{{title}}»',
  'published': '{{actor}} ha publicado «{{title}}»',
  'replaced':
    '{{actor}} ha reemplazado el documento «{{title}}», así que ha vuelto a la etapa {{stage}} y hay que revisarlo de nuevo',
  'bypass':
    '{{actor}} ha permitido que el documento «{{title}}» se publique sin revisión. Examínalo, por favor',
  'task-assigned': 'Tienes una tarea en «{{title}}» ({{stage}})',
  'publishing-needed': 'El documento «{{title}}» está aprobado y falta que alguien lo publique',
  'approval-voided':
    'El documento «{{title}}» se ha editado después de que {{actor}} lo aprobara, así que esa aprobación ya no cuenta',
  'unpublishing-requested': '{{actor}} solicita que se despublique «{{title}}»',
  'unpublishing-declined': '{{actor}} ha rechazado despublicar «{{title}}»',
  'unpublished': '{{actor}} ha despublicado «{{title}}», como se solicitó',
  'unpublished.anonymous': 'Se ha despublicado «{{title}}», como se solicitó',
  'escalated':
    'Recibes este mensaje porque faltan demasiadas de las personas que deberían ocuparse. Han dejado el proyecto o están ausentes.',
  'unverified_one': 'No se ha podido verificar la revisión de un documento publicado',
  'unverified_other':
    'No se han podido verificar las revisiones de {{count}} documentos publicados',
  'unverified.why':
    'Cada documento llegó con su historial de auditoría, como ocurre al importar o restaurar, así que el historial de Sanity no muestra quién escribió las entradas. Si ya contabas con ello, no hay que hacer nada.',
  'quorum-lost_one':
    'La etapa {{stage}} del flujo de trabajo «{{title}}» necesita una aprobación, y nadie puede darla',
  'quorum-lost_other':
    'La etapa {{stage}} del flujo de trabajo «{{title}}» necesita {{count}} aprobaciones, y solo puede obtener {{possible}}',
  'quorum-lost.roles':
    'Cada uno de sus roles necesita una persona distinta, y no hay suficientes personas con el rol {{roles}}.',
  'publish-failed': 'No se ha podido publicar «{{title}}»',
  'review': 'Revisarlo',
  'many_one': 'Una novedad en los flujos de trabajo',
  'many_other': '{{count}} novedades en los flujos de trabajo',
  'many.violations_one': 'La vigilancia ha detectado un problema en un documento',
  'many.violations_other': 'La vigilancia ha detectado problemas en {{count}} documentos',
  'violation': 'El documento «{{title}}» está publicado sin haber superado su flujo de trabajo',
  'violation.record-lost': 'Se ha perdido parte del historial de «{{title}}»',
  'violation.taken-down': 'Alguien sin permiso para hacerlo ha retirado «{{title}}»',
  'violation.self-approval': 'Esa misma persona había enviado el documento.',
  'violation.entry':
    'La entrada del {{time}} a nombre de {{user}} incumple las reglas: {{refusal}}',
  'violation.wrong-stage': 'Está publicado, pero en la etapa {{stage}}, que no permite publicar.',
  'reminder_one': 'Tienes un documento pendiente',
  'reminder_other': 'Tienes {{count}} documentos pendientes',
  'open': 'Abrir en Studio',
  'recipients': 'Para: {{names}}',

  'review.intro': '{{reviewer}}, este documento está pendiente de tu aprobación ({{stage}}).',
  'review.submitted-by': 'Lo envió {{name}}.',
  'review.attachment': 'Adjunto: {{name}}',
  'review.preview': 'Verlo en el sitio',
  'review.changes': 'Qué ha cambiado',
  'review.comments-unknown':
    'No se han podido contar los comentarios del equipo, así que puede quedar alguno abierto.',
  'review.comments_one': 'El equipo tiene un comentario aún sin resolver.',
  'review.comments_other': 'El equipo tiene {{count}} comentarios aún sin resolver.',
  'review.new': 'Un documento nuevo',
  'review.fingerprint':
    'Tu respuesta vale exactamente para este contenido, cuya huella digital es {{fingerprint}}.',
  'review.takes-down': 'La página se retirará del sitio cuando se publique su lanzamiento.',
  'review.no-changes': 'Nada de lo que hay que revisar difiere de lo publicado.',
  'review.parts': 'Sus documentos vinculados',
  'review.parts.hint':
    'Se enviaron a revisión junto con él. Tu respuesta vale también para cada documento vinculado que esté marcado.',
  'review.part.include': 'Responder también por «{{title}}»',
  'review.part.new': 'Es un documento nuevo.',
  'review.parts.unreviewed':
    'También hace referencia a trabajo sin publicar en {{titles}}. Ese contenido no tiene flujo de trabajo, así que nadie lo revisa y tu respuesta no lo incluye.',
  'review.parts.changed':
    'Uno de los documentos vinculados se ha editado o movido desde que abriste esta página, así que no se ha cambiado nada. Vuelve a leerlo, por favor.',
  'review.parts.failed': 'Tu respuesta no ha contado para «{{title}}». {{why}}',
  'review.reason': 'Comentario, o qué hay que cambiar',
  'review.approve': 'Aprobar',
  'review.request-changes': 'Solicitar cambios',
  'review.unreadable':
    'Tu respuesta no se ha podido leer o era demasiado larga. Inténtalo de nuevo.',
  'review.approved': 'Aprobado',
  'review.approved.more': 'Gracias. Ya puedes cerrar esta página.',
  'review.changes-requested': 'Cambios solicitados',
  'review.changes-requested.more': 'El documento se ha devuelto a su autor con tu comentario.',
  'review.answered': 'Ya has respondido',
  'review.answered.more': 'No se ha cambiado nada más.',
  'review.invalid': 'Este enlace no es válido',
  'review.invalid.more': 'Vuelve a abrirlo desde el correo y comprueba que se haya copiado entero.',
  'review.expired': 'Este enlace ha caducado',
  'review.expired.more':
    'Si el documento sigue necesitando tu aprobación, el próximo recordatorio incluirá un enlace nuevo.',
  'review.outdated': 'Este enlace está desactualizado',
  'review.outdated.more':
    'El documento se ha editado o movido desde que se envió el enlace. No se ha cambiado nada. Si sigue necesitando tu aprobación, recibirás un enlace nuevo.',
  'review.not-allowed': 'No puedes revisar este documento',
  'review.not-allowed.more':
    'Tu rol ha cambiado desde que se envió este enlace. No se ha cambiado nada.',
  'review.failed': 'No ha funcionado',
  'review.failed.more':
    'Vuelve a abrir el enlace dentro de un momento para ver si tu respuesta ha llegado.',

  'reminder.item_one': '«{{title}}» lleva un día esperando ({{stage}})',
  'reminder.item_other': '«{{title}}» lleva {{count}} días esperando ({{stage}})',
  'reminder.overdue_one': '«{{title}}» va con retraso y lleva un día esperando ({{stage}})',
  'reminder.overdue_other':
    '«{{title}}» va con retraso y lleva {{count}} días esperando ({{stage}})',
  'reminder.confirmation_one': '«{{title}}» lleva un día esperando a que se confirmen sus cambios',
  'reminder.confirmation_other':
    '«{{title}}» lleva {{count}} días esperando a que se confirmen sus cambios',
  'reminder.changes_one': '«{{title}}» lleva un día esperando los cambios solicitados',
  'reminder.changes_other': '«{{title}}» lleva {{count}} días esperando los cambios solicitados',
  'reminder.unpublishing_one':
    'La solicitud de despublicar «{{title}}» lleva un día esperando respuesta',
  'reminder.unpublishing_other':
    'La solicitud de despublicar «{{title}}» lleva {{count}} días esperando respuesta',
  'reminder.second-look_one':
    'El documento «{{title}}» no pasó por revisión y lleva un día esperando a que alguien lo examine',
  'reminder.second-look_other':
    'El documento «{{title}}» no pasó por revisión y lleva {{count}} días esperando a que alguien lo examine',
  'reminder.restart_one':
    'El documento «{{title}}» lleva un día esperando a que se reinicie, porque la etapa {{stage}} ya no existe',
  'reminder.restart_other':
    'El documento «{{title}}» lleva {{count}} días esperando a que se reinicie, porque la etapa {{stage}} ya no existe',
  'reminder.check_one':
    'La página «{{title}}» no se ha comprobado desde hace un día. ¿Sigue siendo correcta?',
  'reminder.check_other':
    'La página «{{title}}» no se ha comprobado desde hace {{count}} días. ¿Sigue siendo correcta?',
  'reminder.deadline': '«{{title}}» aún no se ha publicado ({{stage}})',
  'reminder.deadline-near': '{{item}}. Debería publicarse como muy tarde el {{day}}',
  'reminder.deadline-missed': '{{item}}. Debería haberse publicado como muy tarde el {{day}}',
  'reminder.today': '«{{title}}» lleva menos de un día esperando ({{stage}})',
  'reminder.escalated':
    '{{item}}. Faltan demasiadas de las personas que deberían ocuparse: se han ido o están ausentes',
  'reminder.and': '{{item}}. {{more}}',
  'reminder.more_one': 'Hay un documento más esperando.',
  'reminder.more_other': 'Hay {{count}} documentos más esperando.',
}
