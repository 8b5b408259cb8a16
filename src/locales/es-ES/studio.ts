export default {
  'path.label': 'Etapas del flujo de trabajo',
  'path.off-ramps': 'Etapas auxiliares',
  'path.loading': 'Cargando el flujo de trabajo',
  'path.done': '{{stage}}, etapa completada',
  'path.current': '{{stage}}, etapa actual',
  'path.coming': '{{stage}}, etapa pendiente',
  'path.skipped': '{{stage}}, etapa omitida',
  'path.off-ramp': '{{stage}}, etapa auxiliar',

  'move-to': 'Mover a {{stage}}',
  'lock': 'La edición está bloqueada en esta etapa.',
  'failure': 'No se ha podido completar. Comprueba tu conexión e inténtalo de nuevo. ({{error}})',
  'failure.title': 'No ha funcionado',
  'restore.confirm':
    '¿Quieres restaurar este contenido? La etapa y el historial de auditoría se quedan como están.',
  'restore.locked': 'La edición está bloqueada, así que no se puede restaurar nada.',
  'validation.not-ready': 'Aún no está listo para publicar',
  'tracker.failed':
    'El documento está publicado, pero su historial no se ha actualizado. {{failure}}',
  'structure.title': '{{type}} por etapa',
  'badge.hint': 'Este documento sigue el flujo de trabajo «{{workflow}}».',
  'badge.changed': 'Cambiado tras la aprobación',
  'publish.overwrites':
    'El documento publicado ha cambiado desde que se empezó a trabajar en este borrador. Al publicar se sobrescriben sus cambios en {{fields}}.',
  'publish.scheduled':
    'Hay otra versión de este documento programada. Cuando llegue su hora, reemplazará lo que publiques ahora.',
  'discard.drops_one':
    'Al descartar también se pierde la entrada añadida al historial de auditoría desde la última publicación.',
  'discard.drops_other':
    'Al descartar también se pierden las {{count}} entradas añadidas al historial de auditoría desde la última publicación.',

  'dialog.cancel': 'Cancelar',
  'dialog.note': 'Nota (opcional)',
  'dialog.note-hint': 'Se guarda en el historial de auditoría.',
  'dialog.note-hint-tasks':
    'Se guarda en el historial de auditoría y se añade como comentario a cada tarea.',
  'dialog.reason': 'Motivo',
  'dialog.reason-hint': 'Obligatorio. Se guarda en el historial de auditoría.',
  'dialog.new-tasks': 'Tareas de esta etapa',
  'dialog.unpublishes': 'El documento se despublicará. Su contenido se conserva como borrador.',
  'dialog.gated': 'Completa antes las tareas de la etapa {{stage}}',
  'dialog.override': 'Pasar por alto',
  'dialog.override-reason': 'Motivo de la excepción',

  'task.assignee': 'Responsable de {{task}}',
  'task.unassigned': 'Sin asignar',
  'task.optional': 'Opcional',
  'task.due': 'Vence el {{date}}',
  'task.overdue': 'Vencida desde el {{date}}',
  'task.done': 'Completada',
  'task.open': 'Abierta',
  'task.missing': 'Sin crear',
  'task.unreadable': 'No se puede leer',

  'audit.title': 'Historial de auditoría',
  'audit.close': 'Cerrar',
  'audit.empty': 'Aún no ha ocurrido nada con este documento.',
  'audit.foreign':
    'Algunas entradas se copiaron de otro documento. Aquí no cuentan, así que no se muestran.',
  'audit.round': 'Ronda {{number}}',
  'audit.history': 'Historial ({{count}})',
  'audit.renamed': '{{former}} (ahora {{now}})',
  'audit.older': 'Mostrar entradas anteriores',
  'audit.export-csv': 'Exportar CSV',
  'audit.export-json': 'Exportar JSON',
  'audit.release': 'Lanzamiento: {{release}}',
  'audit.replaced':
    'Este documento se reemplazó desde fuera de Studio y ya no tiene las entradas siguientes. Hay que revisarlo de nuevo.',
  'audit.no-history':
    'No se ha podido leer el historial de Sanity, así que puede faltar alguna publicación hecha desde fuera de Studio.',
  'audit.verifying': 'Cotejando esta ronda con el historial de Sanity…',
  'audit.verified':
    'Verificada: cada entrada de esta ronda la escribió la persona que figura en ella.',
  'audit.verified-robots':
    'Verificada: cada entrada de esta ronda la escribió la persona que figura en ella, o un robot en su nombre ({{robots}}).',
  'audit.not-verified': 'Sin verificar.',
  'audit.gap.expired': 'Parte de esta ronda es anterior al historial que conserva Sanity.',
  'audit.gap.withheld': 'No se ha podido leer el historial de Sanity.',
  'audit.gap.arrived':
    'Las entradas llegaron con el documento, como ocurre al importar o restaurar.',
  'audit.gap.unruly':
    'Una entrada no se ajusta a las reglas y los roles del flujo de trabajo. Puede que hayan cambiado desde que se escribió.',
  'audit.gap.untrusted':
    'Hay una entrada escrita en nombre de alguien por un robot o una cuenta que ya no se conoce.',
  'audit.broken': 'Esta ronda no es fiable',

  'event.publish': 'Publicó el documento',
  'event.write': 'Cambió directamente el documento publicado',
  'event.unpublish': 'Despublicó el documento',
  'event.discard': 'Descartó los cambios sin publicar',
  'event.delete': 'Eliminó el documento',
  'event.stillCorrect': 'Comprobó que la página publicada seguía siendo correcta',
  'event.restore': 'Restauró el documento eliminado',
  'event.arrive': 'Lo movió a la etapa {{to}}',
  'event.override-comments': 'Pasó por alto los comentarios abiertos ({{to}})',
  'event.open-threads_one': 'Quedaba un comentario abierto.',
  'event.open-threads_other': 'Quedaban {{count}} comentarios abiertos.',
  'event.remove-deadline': 'Quitó la fecha límite',
  'event.unassign': 'Quitó la asignación del rol {{item}}',
  'event.badge.bypass': 'Sin revisar',
  'event.badge.link': 'Por enlace',
  'event.badge.robot': 'Robot',
  'event.badge.override': 'Excepción',
  'event.badge.sign-off': 'Visto bueno',
  'event.on-behalf': 'En nombre de {{name}}',
  'event.start': 'Inició el flujo de trabajo en la etapa {{to}}',
  'event.restart': 'Empezó una nueva ronda en la etapa {{to}}',
  'event.move': 'Lo movió de la etapa {{from}} a la etapa {{to}}',
  'event.requestChanges': 'Solicitó cambios y lo devolvió de la etapa {{from}} a la etapa {{to}}',
  'event.withdraw': 'Anuló el envío y lo llevó de vuelta de la etapa {{from}} a la etapa {{to}}',
  'event.approve': 'Lo aprobó ({{to}})',
  'event.confirm': 'Confirmó los cambios ({{to}})',
  'event.withdrawApproval': 'Anuló su aprobación ({{to}})',
  'event.askAgain': 'Reenvió la solicitud de aprobación',
  'event.assign': 'Asignó el rol {{item}} a {{name}}',
  'event.setDeadline': 'Fijó la fecha límite para el {{item}}',
  'event.tick': 'Marcó «{{item}}»',
  'event.untick': 'Desmarcó «{{item}}»',
  'event.override': 'Pasó por alto las tareas abiertas ({{to}})',
  'event.overwrite': 'Decidió sobrescribir los cambios del documento publicado',
  'event.recheck': 'Volvió a comprobar que está listo para publicar ({{to}})',
  'event.replace': 'Reemplazó el documento, así que hay que revisarlo de nuevo',
  'event.bypass': 'Omitió la revisión y lo movió a la etapa {{to}}',
  'event.acknowledge': 'Examinó lo que se publicó sin revisión',
  'event.requestUnpublishing': 'Solicitó la despublicación',
  'event.declineUnpublishing': 'Rechazó la despublicación',
  'event.takeDown': 'Retiró el documento',
  'event.migrate': 'Migró el contenido y conservó sus aprobaciones',
  'event.publishFailure': 'No pudo publicarlo',
  'event.unknown': 'Hizo algo que esta versión del plugin no puede describir ({{to}})',

  'check.still-correct': 'Sigue siendo correcta',
  'check.first': 'La primera comprobación de la página publicada toca el {{due}}.',
  'check.last':
    'La página publicada se comprobó por última vez el {{date}}. La próxima comprobación toca el {{due}}.',
  'check.due': 'La página publicada no se ha comprobado desde el {{date}} y toca comprobarla.',
  'check.switch': 'Para comprobarla, elige «Publicado» en la parte superior de este documento.',
  'check.unknown':
    'No se ha podido averiguar cuándo se comprobó por última vez la página publicada. {{failure}}',

  'deadline.date': 'Fecha límite',
  'deadline.hint':
    'La fecha límite es el día en que, como muy tarde, debería estar publicado un documento. No publica nada.',
  'deadline.confirm': 'Fijar la fecha límite',
  'deadline.remove': 'Quitar la fecha límite',
  'deadline.past': 'Ese día ya ha pasado.',
  'deadline.title': 'Fecha límite',
  'deadline.later': 'La fecha límite es el {{date}}.',
  'deadline.near': 'Se acerca la fecha límite: {{date}}.',
  'deadline.today': 'La fecha límite es hoy.',
  'deadline.missed': 'La fecha límite ha vencido: {{date}}.',
  'deadline.set': 'Fijar una fecha límite',
  'deadline.change': 'Cambiar la fecha límite',
  'deadline.hint-live':
    'El día en que, como muy tarde, debería estar publicado el próximo cambio. Al fijarlo se crea un borrador, y los lectores no ven ningún cambio.',

  'reason.other': 'Indica un motivo',
  'reason.other.confirm': 'Continuar',
  'reason.bypass': 'Publicar sin revisión',
  'reason.bypass.confirm': 'Omitir la revisión',
  'reason.bypass.hint':
    'El documento se publica ahora. Se avisa a quienes pueden aprobarlo, y una de esas personas tiene que examinarlo después.',
  'reason.bypass.in-release':
    'El documento se publica con su lanzamiento. Se avisa a quienes pueden aprobarlo, y una de esas personas tiene que examinarlo.',
  'reason.requestUnpublishing': 'Solicitar despublicación',
  'reason.requestUnpublishing.confirm': 'Enviar la solicitud',
  'reason.declineUnpublishing': 'Rechazar la despublicación',
  'reason.declineUnpublishing.confirm': 'Rechazar',

  'down.by': '{{name}} retiró este documento',
  'down.by-unknown': 'Este documento se ha retirado',
  'down.before': 'Antes de retirarlo',
  'down.versions-stay': 'Retirar un documento no detiene una programación ni un lanzamiento.',
  'down.continue': 'Continuar',
  'down.scheduled':
    'Hay una actualización programada para el {{time}}. Volvería a publicar este documento.',
  'down.release-scheduled':
    'El lanzamiento «{{release}}» está programado para el {{time}}. Volvería a publicar este documento.',
  'down.paused':
    'Hay una actualización programada en pausa. Al reanudarla, este documento volvería a publicarse.',
  'down.in-release':
    'El lanzamiento «{{release}}» tiene una versión de este documento. Al ejecutarlo, el documento volvería a publicarse.',
  'down.stop-schedule': 'Pausar la programación',
  'down.stop-release': 'Desprogramar el lanzamiento',
  'down.discard': 'Descartar esa versión…',
  'down.discard-hint': 'Se perderán los cambios de esa versión.',
  'down.discard-confirm': 'Descartar',
  'down.put-back': 'Si lo publicas, volverá a estar visible.',

  'attachment.add': 'Adjuntar un enlace o un archivo',
  'attachment.link': 'Un enlace http o https',
  'attachment.file': 'Subir un archivo',
  'attachment.not-secret':
    'La dirección de un archivo no es secreta: cualquiera que la tenga puede descargarlo.',
  'attachment.public':
    'En un dataset público, cualquiera puede listar y descargar los archivos subidos. No subas nada confidencial.',
  'attachment.too-large': 'Este archivo ocupa más de {{max}} MB. Adjunta un enlace en su lugar.',

  'command.close': 'Cerrar',
  'command.unsaved': 'Tus últimos cambios aún no se han guardado',
  'command.take-down': 'Despublicar',
  'command.take-down-hint': 'El documento se despublicará. Su contenido se conserva como borrador.',
  'command.reason': 'Motivo',
  'command.show-changes': 'Ver los cambios',
  'command.comments-first': 'Resuelve antes los comentarios en la etapa {{stage}}',
  'command.approve': 'Aprobar',
  'command.failed': 'No ha funcionado',
  'command.tasks-failed-title': 'Las tareas no se han actualizado',
  'command.tasks-failed':
    'Tu cambio se ha guardado, pero sus tareas no se han podido guardar. {{failure}}',
  'command.repair': 'Reparar tareas',
  'command.start': 'Iniciar',
  'command.start-hint': 'Inicia el flujo de trabajo para crear estas tareas.',
  'command.repair-hint': 'Algunas de estas tareas no se han creado.',
  'command.approve-and-move': 'Aprobar y mover a {{stage}}',
  'command.request-changes': 'Solicitar cambios',
  'command.send-back-to': 'Devolver a',
  'command.what-to-change': '¿Qué hay que cambiar?',
  'command.what-to-change-hint':
    'Obligatorio. Se muestra al principio del formulario y se guarda en el historial de auditoría.',
  'command.new-round':
    'Empezará una nueva ronda de revisión, así que habrá que aprobar el documento de nuevo.',
  'command.new-round-yours':
    'Empezará una nueva ronda de revisión, así que habrá que aprobar el documento de nuevo. Contarás como la persona que lo envió.',
  'command.overwrite': 'Sobrescribir el documento publicado',
  'command.overwrite-confirm': 'Sobrescribir',
  'command.overwrite-hint':
    'Todavía no se publica nada. Solo se permite que esta copia reemplace el documento publicado tal como está ahora.',
  'command.overwrite-drops_one':
    'También se perdería una entrada del historial de auditoría que solo tiene el documento publicado. Expórtala antes si la necesitas.',
  'command.overwrite-drops_other':
    'También se perderían {{count}} entradas del historial de auditoría que solo tiene el documento publicado. Expórtalas antes si las necesitas.',
  'command.overwrite-reason': '¿Por qué hay que sobrescribirlo?',
  'command.overwrite-reason-hint': 'Obligatorio. Se guarda en el historial de auditoría.',

  'bulk.cancel': 'Cancelar',
  'bulk.progress_one': 'Procesados: {{done}} de {{count}} documento.',
  'bulk.progress_other': 'Procesados: {{done}} de {{count}} documentos.',
  'bulk.refused_one': 'Se ha rechazado uno.',
  'bulk.refused_other': 'Se han rechazado {{count}}.',
  'bulk.cancelled_one': 'Se ha cancelado uno.',
  'bulk.cancelled_other': 'Se han cancelado {{count}}.',
  'bulk.done': 'Hecho',
  'bulk.tasks-failed':
    'Hecho, pero sus tareas no se han podido guardar. Abre el documento para repararlas.',

  'condition.clause': 'el campo {{field}} {{comparison}}',
  'condition.clause-with-value': 'el campo {{field}} {{comparison}} {{value}}',
  'condition.quoted': '«{{value}}»',
  'condition.own': 'se cumple la condición {{groq}}',
  'condition.changed': 'ha cambiado el campo {{fields}}',
  'condition.or-changed': '{{condition}}, o cuando ha cambiado el campo {{fields}}',
  'condition.stages': 'Etapas que se pueden omitir',
  'condition.needed': 'La etapa {{stage}} solo es necesaria cuando {{when}}.',
  'condition.type': 'Tipo de documento',
  'condition.in-doubt':
    'Este flujo de trabajo es para varios tipos de documento, así que una etapa también es necesaria mientras esté vacío un campo del que depende.',
  'condition.was-skipped': 'Se omitió la etapa {{stage}}, que solo es necesaria cuando {{when}}.',

  'comparison.on': 'está activado',
  'comparison.off': 'está desactivado',
  'comparison.not-turned-off': 'está activado o nunca se ha definido',
  'comparison.turned-off': 'se ha desactivado',
  'comparison.is': 'es',
  'comparison.is-not': 'no es',
  'comparison.equals': 'es igual a',
  'comparison.differs': 'es distinto de',
  'comparison.above': 'es mayor que',
  'comparison.at-least': 'es como mínimo',
  'comparison.below': 'es menor que',
  'comparison.at-most': 'es como máximo',
  'comparison.before': 'es anterior al',
  'comparison.from': 'es igual o posterior al',
  'comparison.includes': 'incluye',
  'comparison.lacks': 'no incluye',
  'comparison.no-items': 'está vacío',
  'comparison.has-items': 'no está vacío',
  'comparison.empty': 'está vacío',
  'comparison.filled': 'no está vacío',
  'comparison.set': 'está definido',
  'comparison.not-set': 'no está definido',

  'panel.label': 'Flujo de trabajo',
  'panel.changes': 'Ver los cambios',
  'panel.details': 'Detalles',
  'panel.next.tasks_one': 'Falta completar una tarea obligatoria.',
  'panel.next.tasks_other': 'Falta completar {{count}} tareas obligatorias.',
  'panel.next.tasks-from_one': 'Falta completar una tarea obligatoria, a cargo de {{people}}.',
  'panel.next.tasks-from_other':
    'Falta completar {{count}} tareas obligatorias, a cargo de {{people}}.',
  'panel.next.approvals_one': 'A la espera de una aprobación.',
  'panel.next.approvals_other': 'A la espera de {{count}} aprobaciones.',
  'panel.next.approvals-from_one': 'A la espera de una aprobación de {{people}}.',
  'panel.next.approvals-from_other': 'A la espera de {{count}} aprobaciones de {{people}}.',
  'panel.next.approvals-from-roles_one':
    'A la espera de una aprobación de alguien con el rol {{roles}}.',
  'panel.next.approvals-from-roles_other':
    'A la espera de {{count}} aprobaciones de personas con el rol {{roles}}.',
  'panel.next.more-approvals_one': 'A la espera de una aprobación más.',
  'panel.next.more-approvals_other': 'A la espera de {{count}} aprobaciones más.',
  'panel.next.more-approvals-from_one': 'A la espera de una aprobación más, de {{people}}.',
  'panel.next.more-approvals-from_other':
    'A la espera de {{count}} aprobaciones más, de {{people}}.',
  'panel.next.more-approvals-from-roles_one':
    'A la espera de una aprobación más, de alguien con el rol {{roles}}.',
  'panel.next.more-approvals-from-roles_other':
    'A la espera de {{count}} aprobaciones más, de personas con el rol {{roles}}.',
  'panel.next.roles': 'A la espera de la aprobación de {{roles}}.',
  'panel.next.comments': 'A la espera de que se resuelvan los comentarios.',
  'panel.next.confirmation':
    'Este documento se editó después de enviarse. Falta que quien lo envió confirme los cambios.',
  'panel.next.confirmation-from':
    'Este documento se editó después de enviarse. Falta la confirmación de los cambios por parte de {{people}}.',
  'panel.next.move': 'La siguiente etapa es {{stage}}.',
  'panel.next.confirm':
    'Este documento se editó después de que lo enviaras. Lee los cambios y confírmalos.',
  'panel.next.publish': 'Listo para publicar.',
  'panel.next.publisher': 'Publicando…',
  'panel.next.publisher-parts_one':
    'Esperando a {{titles}}, que se publicará junto con este documento.',
  'panel.next.publisher-parts_other':
    'Esperando a {{titles}}, que se publicarán junto con este documento.',
  'panel.next.publisher-late':
    'El servidor aún no lo ha publicado. Puedes esperar, o alguien con permiso para publicar puede hacerlo ahora.',
  'panel.next.publisher-no-server':
    'No hay ningún servidor en marcha, así que no se publicará automáticamente. Tiene que hacerlo alguien con permiso para publicar.',
  'panel.publish-failed': 'Este documento no se ha podido publicar automáticamente',
  'panel.next.edit': 'Publicado.',
  'panel.tasks': 'Tareas',
  'panel.checklist': 'Lista de control',
  'panel.new-round': 'Si lo haces retroceder, habrá que revisarlo de nuevo.',
  'panel.move-new-round':
    'Mover a la etapa {{stage}}. Después habrá que revisar el documento de nuevo.',
  'panel.move-new-round-yours':
    'Mover a la etapa {{stage}}. Después habrá que revisar el documento de nuevo, y contarás como la persona que lo envió.',
  'panel.assignments': 'Asignaciones',
  'panel.approvals': 'Aprobaciones',
  'panel.quorum': '{{given}} de {{required}}',
  'panel.could-approve_one': '{{people}} puede aprobarlo.',
  'panel.could-approve_other': '{{people}} pueden aprobarlo.',
  'panel.asked-again': 'La solicitud se reenvió el {{time}}.',
  'panel.own-submission': 'Lo enviaste tú, así que tiene que aprobarlo otra persona.',
  'panel.too-few': 'En este proyecto no hay suficientes personas que puedan aprobarlo.',
  'panel.try-alone':
    '¿Lo estás probando por tu cuenta? En la etapa {{stage}}, activa «Permitir la autoaprobación» en Revisión › Más opciones y publica el flujo de trabajo.',
  'panel.open-workflow': 'Abrir el flujo de trabajo',
  'panel.bypass': 'En caso de emergencia',
  'panel.void-approvals':
    'El contenido ha cambiado, así que las aprobaciones anteriores ya no cuentan.',
  'panel.changed': 'Los cambios están en {{fields}}.',
  'panel.review': 'Revisión',
  'panel.changes-requested': '{{name}} ha solicitado cambios',
  'panel.replaced':
    '{{name}} reemplazó este documento desde fuera de Studio, así que hay que revisarlo de nuevo. El historial de auditoría sigue mostrando la revisión anterior.',
  'panel.bypassed':
    '{{name}} permitió que se publicara sin revisión, y nadie más lo ha examinado todavía',
  'panel.take-down': '{{name}} solicita que se despublique este documento',
  'panel.off-ramp': '{{name}} movió este documento a la etapa {{stage}}',
  'panel.lock-except':
    'La edición está bloqueada en esta etapa. Solo puede editar alguien con el rol {{roles}}.',
  'panel.successor':
    'Ahora se aplica a este documento el flujo de trabajo «{{workflow}}». Reinícialo en ese flujo para publicarlo.',
  'panel.withdraw-submission': 'Anular el envío',
  'panel.withdraw-approval': 'Anular la aprobación',
  'panel.ask-again': 'Reenviar la solicitud',
  'panel.override': 'Pasar por alto…',
  'panel.overwrite': 'Sobrescribir…',

  'step.recheck': 'Volver a comprobar',
  'step.recheck.hint':
    'Ya no hay nada que retenga este documento. Vuelve a comprobarlo y podrás publicarlo.',
  'step.move': 'Mover a {{stage}}',
  'step.move.hint': 'Pasar a la siguiente etapa: {{stage}}',
  'step.resubmit': 'Reenviar a {{stage}}',
  'step.resubmit.hint': 'Pasar a la siguiente etapa: de vuelta a {{stage}}, con tus cambios',
  'step.approve': 'Aprobar',
  'step.approve.hint': 'Aprobar este documento tal como está ahora. Esto no lo publica.',
  'step.approve-and-move': 'Aprobar y mover a {{stage}}',
  'step.approve-and-move.hint':
    'Pasar a la siguiente etapa: solo falta tu aprobación, así que el documento pasa a la etapa {{stage}}',
  'step.confirm': 'Confirmar los cambios',
  'step.confirm.hint': 'Aceptar lo que ha cambiado desde que lo enviaste',
  'step.send-back': 'Devolver a {{stage}}',
  'step.send-back.hint': 'Este contenido tiene que pasar por la etapa {{stage}}',
  'step.return': 'Volver a {{stage}}',
  'step.return.hint': 'Llevar el documento de vuelta a la etapa {{stage}}',
  'step.review-again': 'Reenviar a revisión',
  'step.review-again.hint': 'Empezar una nueva ronda de revisión en la etapa {{stage}}',
  'step.restart': 'Reiniciar en {{stage}}',
  'step.restart.hint': 'Empezar de nuevo el flujo de trabajo en la etapa {{stage}}',
  'step.new-round': 'Empezar una nueva ronda',
  'step.new-round.hint':
    'Llevar este documento de vuelta a la etapa {{stage}} para cambiarlo y revisarlo de nuevo',
  'step.request-changes': 'Solicitar cambios',
  'step.bypass': 'Publicar sin revisión',
  'step.with-note': 'Con una nota…',
  'step.acknowledge': 'Marcar como visto',
  'step.request-unpublishing': 'Solicitar despublicación',
  'step.decline-unpublishing': 'Rechazar…',
  'step.take-down': 'Despublicar…',

  'hindrance.connecting': 'Esperando la conexión…',
  'hindrance.no-permission': 'No tienes permiso para editar este documento.',
  'hindrance.not-editable': 'Esta versión del documento no se puede editar.',
  'hindrance.scheduled':
    'Esta versión está programada. Pausa o elimina la programación para cambiarla.',

  'door.refused': 'Detenido por el flujo de trabajo',
  'door.held-back_one': 'Un documento de este lanzamiento aún no ha superado su flujo de trabajo.',
  'door.held-back_other':
    '{{count}} documentos de este lanzamiento aún no han superado su flujo de trabajo.',
  'door.explain': 'Ver por qué',
  'door.overwrite': 'Sobrescribir…',
  'door.overwritten':
    'Esta copia ya puede sobrescribir el documento publicado. Inténtalo de nuevo.',
  'door.put-back': 'Se volverá a publicar lo que se retiró',
  'door.put-back.confirm': 'Volver a publicar',
  'door.clear': 'Nada retiene este lanzamiento',
  'door.clear.message':
    'Todos sus documentos han superado su flujo de trabajo. Si esta página sigue indicando errores en ellos, recárgala.',

  'lacking.title': 'Algunas funciones de los flujos de trabajo están desactivadas',
  'lacking.remedy':
    'Studio ha cambiado desde que se creó su plugin de flujos de trabajo. Pide a un desarrollador que actualice sanity-plugin-workflows y vuelva a desplegar Studio, o que fije Studio en su versión anterior en sanity.io/manage.',
  'lacking.door':
    'Los flujos de trabajo solo se aplican en parte. El botón Publicar de Studio sigue bloqueándose, pero las acciones personalizadas y otros plugins podrían saltarse un requisito o un bloqueo.',
  'lacking.server-actions':
    'Los flujos de trabajo solo se aplican en parte: un cambio hecho justo al publicar podría publicarse también. Pide a un desarrollador que quite __internal_serverDocumentActions de sanity.config.',
  'lacking.pane':
    'Los documentos no muestran su flujo de trabajo ni sus acciones, y no se bloquean durante la revisión. Lo que no se ha aprobado sigue sin poder publicarse.',
  'lacking.commands':
    'Nadie puede mover ni aprobar un documento en Studio. Lo que no se ha aprobado sigue sin poder publicarse.',
  'lacking.releases':
    'Los lanzamientos no se nombran en el historial de auditoría, y no se avisa de que un lanzamiento reemplazaría una página o volvería a publicarla.',
  'lacking.tasks':
    'Puede que las tareas nuevas no aparezcan junto a su documento hasta que se recargue Studio.',
  'lacking.copying':
    '«Copiar documento» y «Revisar cambios» pueden tratar el estado y el historial de auditoría de un documento como contenido.',
  'lacking.changes': '«Qué ha cambiado» se muestra de forma más sencilla.',
  'lacking.previews': 'Los documentos y las personas se muestran solo por su nombre, sin imágenes.',
  'lacking.inputs':
    'El formulario de un flujo de trabajo tiene campos simples en lugar de sus selectores.',
  'lacking.extras': 'Los campos adicionales de una asignación no se muestran en el panel.',

  'away.choice': '{{name}} (ausente hasta el {{date}})',
  'away.person': '{{name}} está ausente hasta el {{date}}.',
  'away.person-with-deputy':
    '{{name}} está ausente hasta el {{date}}, y su suplente es {{deputy}}.',
  'away.plan': 'Estoy ausente',
  'away.title': 'Durante tu ausencia',
  'away.until': 'Último día de ausencia',
  'away.until-hint': 'Constas como ausente desde ahora hasta el final de ese día.',
  'away.past': 'Ese día ya ha pasado.',
  'away.deputy': 'Suplente',
  'away.nobody': 'Nadie en particular',
  'away.deputy-hint':
    'Esa persona recibe tus mensajes y ve tu trabajo en su pestaña «Mi trabajo». No obtiene ninguno de tus permisos.',
  'away.no-deputy-hint': 'Tus mensajes van a las demás personas que pueden actuar.',
  'away.save': 'Guardar',
  'away.change': 'Cambiar',
  'away.end': 'Ya he vuelto',
  'away.me': 'Estás ausente hasta el {{date}}.',
  'away.me-with-deputy': 'Estás ausente hasta el {{date}}, y tu suplente es {{deputy}}.',
  'away.standing-in': 'Eres suplente de {{name}} hasta el {{date}}.',

  'people.unknown': 'Usuario desconocido',
  'people.guest': 'Un invitado',
  'people.unassigned': 'Sin asignar',
  'people.assign-to-me': 'Asignármelo',
  'people.assign-role-to-me': 'Asignarme el rol {{role}}',
  'people.failed': 'No se han podido cargar los miembros del proyecto. Intentándolo de nuevo…',

  'comments.open_one': 'Queda un comentario abierto.',
  'comments.open_other': 'Quedan {{count}} comentarios abiertos.',
  'comments.off': 'Los comentarios están desactivados.',
  'comments.elsewhere':
    'Este Studio guarda sus comentarios donde el flujo de trabajo no puede contarlos.',
  'comments.unavailable':
    'No se han podido leer los comentarios, así que puede haber alguno abierto.',
  'comments.title': 'Comentarios',
  'comments.on': '{{name}}, en {{field}}',
  'comments.resolve': 'Resolver',

  'parts.title': 'Sus documentos vinculados',
  'parts.explained': 'Estos documentos acompañan a este y tienen trabajo sin publicar.',
  'parts.translation': 'Traducción',
  'parts.translation-into': 'Traducción: {{language}}',
  'parts.new': 'Nuevo',
  'parts.unreviewed': 'Sin revisar',
  'parts.unreviewed-hint': 'No tiene flujo de trabajo, así que nadie lo revisa.',
  'parts.open': 'Abrir',
  'parts.open-named': 'Abrir «{{title}}»',
  'parts.failed':
    'No se han podido listar sus documentos vinculados, así que esto solo afecta al propio documento.',
  'parts.page-changes': 'Qué ha cambiado en «{{title}}»',
  'parts.submit': 'Los documentos vinculados que marques se envían a revisión con él.',
  'parts.move': 'Los documentos vinculados que marques pasan con él a su siguiente etapa.',
  'parts.approve':
    'También apruebas los documentos vinculados que marques, tal como se muestran aquí.',
  'parts.request-changes': 'Los documentos vinculados que marques se devuelven con él.',
  'parts.withdraw': 'También se anula el envío de los documentos vinculados que marques.',
  'parts.count_one': 'Uno de sus documentos vinculados tiene trabajo sin publicar.',
  'parts.count_other': '{{count}} de sus documentos vinculados tienen trabajo sin publicar.',
  'parts.publish': 'Publicar con sus vinculados',
  'parts.publish-hint':
    'Este documento y los documentos vinculados que marques se publican en el mismo momento. Si uno no puede publicarse, no se publica ninguno.',
  'parts.publish-confirm_one': 'Publicar solo este documento',
  'parts.publish-confirm_other': 'Publicar {{count}} documentos',
  'parts.not-ready': 'El documento «{{title}}» no está listo. {{why}}',
  'parts.needed':
    'El documento «{{title}}» hace referencia al documento «{{part}}» y no puede publicarse sin él.',
  'parts.none': 'A ninguno de sus documentos vinculados le queda nada por publicar.',

  'changes.title': 'Qué ha cambiado',
  'changes.compare': 'Comparar con',
  'changes.live': 'El documento publicado',
  'changes.submitted': 'Lo que enviaste, {{time}}',
  'changes.approved': 'Lo que aprobaste, {{time}}',
  'changes.signed-off': 'Lo que recibió el visto bueno, {{time}}',
  'changes.new': 'Este documento no se ha publicado, así que todo su contenido es nuevo.',
  'changes.none': 'No ha cambiado nada.',
  'changes.loading': 'Cargando…',
  'changes.fields': 'Los cambios están en {{fields}}.',
  'changes.expired':
    'El historial de Sanity ya no conserva ese estado del documento, así que no se pueden mostrar los valores anteriores.',
  'changes.left-out': 'Con más detalle',
  'changes.against-live': 'En comparación con el documento publicado',
  'changes.missing': 'No existe',
  'changes.referenced': 'Este documento hace referencia a contenido sin publicar',
  'changes.unpublished': 'No publicado',

  'builder.add': 'Añadir una condición',
  'builder.add-another': 'Añadir otra',
  'builder.remove': 'Quitar la condición {{number}}',
  'builder.clause': 'Condición {{number}}',
  'builder.field': 'Campo',
  'builder.choose-field': 'Elige un campo…',
  'builder.comparison': 'Comparación',
  'builder.value': 'Valor',
  'builder.choose-value': 'Elige…',
  'builder.search': 'Buscar un documento',
  'builder.search-failed':
    'No se han podido cargar los documentos entre los que elegir. {{failure}}',
  'builder.match': 'Cuántas condiciones deben cumplirse',
  'builder.match.all': 'Deben cumplirse todas',
  'builder.match.any': 'Basta con una',
  'builder.unset.holds': 'Si nadie ha rellenado el campo {{field}}, la condición se cumple.',
  'builder.unset.fails': 'Si nadie ha rellenado el campo {{field}}, la condición no se cumple.',
  'builder.unset.needed':
    'Si nadie ha rellenado el campo {{field}}, o un tipo no lo tiene, la etapa es necesaria.',
  'builder.unset.last-resort':
    'Si nadie ha rellenado el campo {{field}}, o un tipo no lo tiene, el documento sigue este flujo de trabajo, salvo que le corresponda otro.',
  'builder.write': 'Prefiero escribir GROQ',
  'builder.choose': 'Prefiero elegir entre los campos',
  'builder.own': 'Esta condición está escrita en GROQ. Bórrala para elegir entre los campos.',
  'builder.example': 'Escribe una condición GROQ sobre el documento, como sensitive == true.',
  'builder.says.stage': 'Esta etapa es necesaria cuando {{when}}.',
  'builder.says.filter': 'Un documento sigue este flujo de trabajo cuando {{when}}.',

  'starter.administrator': 'Administrador',
  'starter.author': 'Autor',
  'starter.reviewer': 'Revisor',
  'starter.reporter': 'Periodista',
  'starter.fact-checker': 'Verificador',
  'starter.editor': 'Editor',
  'starter.draft': 'Borrador',
  'starter.fact-check': 'Verificación de datos',
  'starter.in-review': 'En revisión',
  'starter.approved': 'Aprobado',
  'starter.on-hold': 'En espera',
  'starter.spiked': 'Desestimado',
  'starter.facts': 'Verificar nombres, cifras y citas',
  'starter.rights': 'Obtener los derechos de las imágenes',

  'author.starter.simple': 'Revisión sencilla',
  'author.starter.newsroom': 'Redacción',
  'author.preview': 'Vista previa',
  'author.start-from': 'Empieza con una plantilla o añade abajo tus propios roles y etapas.',
  'author.untidy':
    'Algunos valores de este flujo de trabajo se importaron en un formato que este formulario no puede editar. Convertirlos no cambia ninguna regla.',
  'author.tidy': 'Convertirlos',
  'author.add-path': 'O escribe una ruta, como seo.title o sections[].note, y pulsa Intro',
  'author.order-rank': 'Orden en una lista ordenable',
  'author.none': 'Ninguno',
  'author.unknown-choice': '{{value}} (no se encuentra)',
  'author.no-roles': 'Añade antes un rol al flujo de trabajo.',
  'author.no-type': 'Elige antes un tipo de documento.',
  'author.custom-color': 'Color personalizado',
  'author.find-icon': 'Buscar un icono',
  'author.count-working-days': 'Contar solo los días laborables',
  'author.count-all-days': 'Volver a contar todos los días',
  'author.own-zone': 'Usar mi zona horaria, {{zone}}',
  'author.holiday': 'Fecha de un festivo',
  'author.add-holiday': 'Añadir el festivo',
  'author.remove-holiday': 'Quitar el festivo del {{date}}',
  'author.stranded_one': 'Un documento sigue en «{{slug}}», que ya no es una etapa.',
  'author.stranded_other': '{{count}} documentos siguen en «{{slug}}», que ya no es una etapa.',
  'author.stranded-failed':
    'No se ha podido averiguar si quedan documentos en una etapa eliminada. {{failure}}',
  'author.move-stranded': 'Moverlos a',
  'author.move': 'Mover',
  'author.stranded-reason': 'La etapa «{{slug}}» se eliminó del flujo de trabajo.',
  'author.more': 'Más opciones',

  'types.choose': 'Elige un tipo…',
  'types.add': 'Añadir otro tipo…',
  'types.remove': 'Quitar {{type}}',
  'types.added': 'Cuando publiques, el tipo {{type}} seguirá este flujo de trabajo.',
  'types.begins_one':
    'Un borrador o versión de lanzamiento empezará en la etapa {{stage}} y tendrá que superar el flujo de trabajo antes de publicarse.',
  'types.begins_other':
    '{{count}} borradores o versiones de lanzamiento empezarán en la etapa {{stage}} y tendrán que superar el flujo de trabajo antes de publicarse.',
  'types.resumes_one':
    'Un documento ya estuvo en este flujo de trabajo y continuará donde se quedó.',
  'types.resumes_other':
    '{{count}} documentos ya estuvieron en este flujo de trabajo y continuarán donde se quedaron.',
  'types.stays_one':
    'Un documento está en curso en otro flujo de trabajo, y habrá que reiniciarlo en este antes de publicarlo.',
  'types.stays_other':
    '{{count}} documentos están en curso en otro flujo de trabajo, y habrá que reiniciarlos en este antes de publicarlos.',
  'types.scheduled_one':
    'Un documento ya está programado y se publicará sin revisión, salvo que canceles su programación.',
  'types.scheduled_other':
    '{{count}} documentos ya están programados y se publicarán sin revisión, salvo que canceles su programación.',
  'types.live_one':
    'Un documento está publicado y seguirá estándolo. Su próximo cambio pasará por el flujo de trabajo.',
  'types.live_other':
    '{{count}} documentos están publicados y seguirán estándolo. Sus próximos cambios pasarán por el flujo de trabajo.',
  'types.checks':
    'Habrá que comprobar las páginas publicadas, con un plazo que cuenta desde su último cambio.',
  'types.removed': 'Cuando publiques, el tipo {{type}} dejará de seguir este flujo de trabajo.',
  'types.freed_one':
    'Hay un documento en curso. Cualquiera con permiso para publicar podrá publicarlo sin revisión.',
  'types.freed_other':
    'Hay {{count}} documentos en curso. Cualquiera con permiso para publicar podrá publicarlos sin revisión.',
  'types.passes_one':
    'Un documento en curso empezará de nuevo en otro flujo de trabajo, sin sus aprobaciones.',
  'types.passes_other':
    '{{count}} documentos en curso empezarán de nuevo en otro flujo de trabajo, sin sus aprobaciones.',
  'types.kept': 'No se elimina ningún historial, y las tareas abiertas siguen abiertas.',
  'types.shared-stages':
    'Con varios tipos, un documento ya no omite {{stages}} por tener un campo vacío. El trabajo en curso que lo haya hecho tendrá que retroceder.',
  'types.unshared-stages':
    'Con un solo tipo, un documento puede omitir {{stages}} porque un campo esté vacío o no exista.',
  'types.shared-filter':
    'Con varios tipos, un documento que tenga vacío un campo del filtro sigue este flujo de trabajo, salvo que le corresponda otro.',
  'types.unshared-filter':
    'Con un solo tipo, un documento puede quedar fuera del filtro porque un campo esté vacío o no exista.',
  'types.stage-lacks_one':
    'El tipo {{types}} no tiene el campo «{{field}}», así que esos documentos siempre necesitan la etapa {{stage}}.',
  'types.stage-lacks_other':
    'Los tipos {{types}} no tienen el campo «{{field}}», así que esos documentos siempre necesitan la etapa {{stage}}.',
  'types.filter-lacks_one':
    'El tipo {{types}} no tiene el campo «{{field}}», que el filtro evalúa. Esos documentos siguen este flujo de trabajo, salvo que les corresponda otro.',
  'types.filter-lacks_other':
    'Los tipos {{types}} no tienen el campo «{{field}}», que el filtro evalúa. Esos documentos siguen este flujo de trabajo, salvo que les corresponda otro.',
  'types.failed':
    'No se ha podido averiguar qué pasará con los documentos de estos tipos. {{failure}}',

  'color.grey': 'Gris',
  'color.blue': 'Azul',
  'color.cyan': 'Cian',
  'color.green': 'Verde',
  'color.yellow': 'Amarillo',
  'color.orange': 'Naranja',
  'color.red': 'Rojo',
  'color.pink': 'Rosa',
  'color.purple': 'Morado',

  'tone.caution': 'Amarillo, para una pausa',
  'tone.critical': 'Rojo, para una parada',

  'server.none': 'No se ha configurado ningún servidor para este dataset',
  'server.stopped': 'El servidor se ha detenido. Se ejecutó por última vez el {{time}}',
  'server.partly': 'El servidor está en marcha, pero no tiene activadas todas sus funciones',
  'server.unknown': 'No se ha podido averiguar si hay un servidor en marcha. {{failure}}',
  'server.without.messages': 'Nadie recibe correos, mensajes de Slack ni recordatorios.',
  'server.without.publishing': 'No se publica nada automáticamente.',
  'server.without.links': 'Nadie recibe enlaces para aprobar.',
  'server.remedy.start':
    'Un desarrollador puede iniciar uno con: npx sanity-plugin-workflows serve',
  'server.remedy.settings':
    'Un desarrollador puede ver qué falta con: npx sanity-plugin-workflows doctor',

  'problem.unknown-type': 'Este Studio no tiene el tipo de documento «{{type}}».',
  'problem.type-left-alone':
    'El tipo «{{type}}» no puede tener un flujo de trabajo porque un desarrollador lo ha excluido o porque tiene su propio campo status.',
  'problem.live-edit':
    'Los cambios en el tipo «{{type}}» se publican al instante. Sus documentos pueden pasar por etapas, pero el flujo de trabajo no puede impedir su publicación.',
  'problem.competes':
    '«{{title}}» ya se aplica a estos documentos. En la pestaña Reglas, da a uno de los dos flujos de trabajo un filtro o más prioridad.',
  'problem.competes-for':
    '«{{title}}» ya se aplica a {{types}}. Quita esa coincidencia de uno de los dos flujos de trabajo, o da a uno un filtro o más prioridad en la pestaña Reglas.',
  'problem.may-compete':
    '«{{title}}» tiene la misma prioridad. Un documento que cumpla ambos filtros no se puede mover ni publicar.',
  'problem.no-value': 'Elige un valor para cada condición o quita la condición.',
  'problem.syntax': 'Esto no es GROQ válido: {{message}}',
  'problem.reaches-out':
    'Una condición solo puede consultar el propio documento. No puede seguir referencias, buscar en otros documentos ni usar parámetros.',
  'problem.unknown-field': 'El tipo «{{type}}» no tiene el campo «{{field}}».',
  'problem.no-type-has': 'Ninguno de los tipos de documento tiene el campo «{{field}}».',
  'problem.late-review':
    'La etapa {{stage}} va después de la etapa {{publishing}}, así que un documento se puede publicar sin su aprobación. Para exigirla, arrastra {{stage}} por encima de {{publishing}}.',
  'problem.silent-links':
    'Con las notificaciones desactivadas, quienes revisan no reciben ningún enlace salvo que alguien vuelva a enviar la solicitud.',
  'problem.nobody': 'Nadie del proyecto tiene el rol {{roles}}, así que nadie puede hacer esto.',
  'problem.too-few-for-roles':
    'No hay suficientes personas para que apruebe una distinta por cada rol. Añade a alguien al rol {{roles}}.',
  'problem.too-few-approvers_one':
    'Solo una persona del proyecto puede aprobar aquí, menos de las que necesita esta etapa.',
  'problem.too-few-approvers_other':
    'Solo {{count}} personas del proyecto pueden aprobar aquí, menos de las que necesita esta etapa.',
  'problem.holds-documents_one':
    'Hay un documento en la etapa {{stage}}, que vas a eliminar. Después de publicar, podrás moverlo desde este formulario.',
  'problem.holds-documents_other':
    'Hay {{count}} documentos en la etapa {{stage}}, que vas a eliminar. Después de publicar, podrás moverlos desde este formulario.',
  'problem.role-in-use_one':
    'Un documento tiene a alguien asignado al rol «{{slug}}», que vas a eliminar. Esa persona dejará de aparecer y de recibir notificaciones.',
  'problem.role-in-use_other':
    '{{count}} documentos tienen a alguien asignado al rol «{{slug}}», que vas a eliminar. Esas personas dejarán de aparecer y de recibir notificaciones.',
  'problem.already-public_one':
    'Un documento ya contiene motivos o notas, y los conserva. En un dataset público, cualquiera podrá leerlos en cuanto se publique.',
  'problem.already-public_other':
    '{{count}} documentos ya contienen motivos o notas, y los conservan. En un dataset público, cualquiera podrá leerlos en cuanto se publiquen.',
  'problem.unchecked': 'No se ha podido comprobar una parte de este flujo de trabajo. {{failure}}',
  'problem.missing': 'Hay que rellenar este campo.',
  'problem.not-object': 'Este elemento no se puede leer. Quítalo y vuelve a añadirlo.',
  'problem.not-list': 'Tiene que ser una lista.',
  'problem.not-text': 'Tiene que ser texto.',
  'problem.not-boolean': 'Tiene que estar activado o desactivado, y su valor es {{value}}.',
  'problem.not-number': 'Tiene que ser un número, y su valor es {{value}}.',
  'problem.not-count': 'Introduce un número entero entre 0 y {{max}}.',
  'problem.not-color': '{{value}} no es un color. Elige uno, como #2276FC.',
  'problem.not-date':
    '«{{value}}» no es una fecha. Escribe el año, el mes y el día; por ejemplo, 2027-03-14.',
  'problem.ambiguous-date':
    '«{{value}}» podría ser {{first}} o {{second}}. Escríbelo de una de esas dos formas.',
  'problem.not-weekday': '«{{value}}» no es un día de la semana.',
  'problem.no-working-day': 'Elige al menos un día de la semana.',
  'problem.unknown-zone': '«{{value}}» no es una zona horaria. Usa un nombre como Europe/Oslo.',
  'problem.needs-record': 'No tiene efecto sin «Llevar un registro privado».',
  'problem.too-many': 'Esta lista tiene {{length}} elementos y admite {{max}} como máximo.',
  'problem.too-few': 'El mínimo es {{min}}.',
  'problem.misspelt':
    'Un flujo de trabajo no tiene ese campo, así que no tiene efecto. Probablemente debería ser {{meant}}.',
  'problem.misspelt-rule':
    'Un flujo de trabajo no tiene ese campo. Cámbiale el nombre a {{meant}} o define también ese otro campo.',
  'problem.not-path':
    '«{{value}}» no coincide con nada. Escribe una ruta como seo.title o sections[].note.',
  'problem.duplicate': '«{{value}}» se usa más de una vez. Cada elemento necesita su propio slug.',
  'problem.unknown-role': '«{{value}}» no es uno de los roles de este flujo de trabajo.',
  'problem.no-publishable-stage':
    'Nunca se podría publicar nada. Activa «Permitir publicar» en una etapa, normalmente la última.',
  'problem.publishable-first-stage':
    'La primera etapa no puede permitir publicar mientras esté activada la opción «Revisar ediciones», porque aún no se ha revisado nada.',
  'problem.needs-review-edits':
    'Activa también «Revisar ediciones» en la pestaña Reglas. De lo contrario, un cambio hecho después de la aprobación se publicaría solo.',
  'problem.unskippable':
    'No tiene efecto, porque la primera etapa y las que permiten publicar nunca se omiten.',
  'problem.unsupported-type': 'El tipo «{{value}}» no puede tener un flujo de trabajo.',

  'summary.path': 'Cada documento de tipo {{type}} pasa por {{stages}}.',
  'summary.filter': 'Este flujo de trabajo solo se aplica cuando {{when}}.',
  'summary.place': '{{place}}:',
  'summary.review-edits':
    'Si un documento se edita después de su revisión, hay que revisarlo de nuevo.',
  'summary.free-edits':
    'Los cambios hechos después de la revisión se pueden publicar sin otra revisión.',
  'summary.forward-only': 'Un documento solo puede retroceder cuando alguien solicita cambios.',
  'summary.bypass': 'Quien tenga el rol {{roles}} puede publicar sin revisión.',
  'summary.unpublish': 'Solo quien tenga el rol {{roles}} puede despublicar.',
  'summary.record': 'Un registro privado guarda quién hizo qué y por qué.',
  'summary.trim':
    'Las rondas anteriores solo se guardan en ese registro, para que la página publicada siga siendo ligera.',
  'summary.working-days':
    'Solo cuentan como días laborables {{days}}, en la zona horaria {{zone}}.',
  'summary.holidays_one': 'Un festivo no cuenta.',
  'summary.holidays_other': '{{count}} festivos no cuentan.',
  'summary.checks_one': 'Una página publicada debe comprobarse cada día.',
  'summary.checks_other': 'Una página publicada debe comprobarse cada {{count}} días.',
  'summary.checks-by_one':
    'Alguien con el rol {{roles}} debe comprobar las páginas publicadas cada día.',
  'summary.checks-by_other':
    'Alguien con el rol {{roles}} debe comprobar las páginas publicadas cada {{count}} días.',

  'rule.when': 'Solo es necesaria cuando {{when}}.',
  'rule.entry': 'Solo quien tenga el rol {{roles}} puede mover un documento aquí.',
  'rule.tasks_one': 'Tiene una tarea.',
  'rule.tasks_other': 'Tiene {{count}} tareas.',
  'rule.required-tasks_one': 'Hay que completar una tarea.',
  'rule.required-tasks_other': 'Hay que completar {{count}} tareas.',
  'rule.approvals_one': 'Necesita una aprobación.',
  'rule.approvals_other': 'Necesita {{count}} aprobaciones.',
  'rule.approvals-from_one': 'Necesita una aprobación del rol {{roles}}.',
  'rule.approvals-from_other': 'Necesita {{count}} aprobaciones del rol {{roles}}.',
  'rule.approvals-from-each':
    'Necesita {{count}} aprobaciones, con una de cada uno de los roles {{roles}}.',
  'rule.comments': 'Hay que resolver los comentarios.',
  'rule.confirm': 'Quien envió el documento tiene que confirmar los cambios.',
  'rule.locked': 'Nadie puede editar.',
  'rule.editors': 'Solo quien tenga el rol {{roles}} puede editar.',
  'rule.unpublishes': 'Despublica el documento.',
  'rule.auto-publishes': 'Publica automáticamente.',
  'rule.publishes': 'Permite publicar.',

  'group.workflow': 'Flujo',
  'group.rules': 'Reglas',
  'group.time': 'Plazos',
  'group.stage': 'Etapa',
  'group.entry': 'Entrada',
  'group.tasks': 'Tareas',
  'group.review': 'Revisión',
  'group.notifications': 'Notificaciones',

  'calendar.month': 'Mes',
  'calendar.week': 'Semana',
  'calendar.today': 'Hoy',
  'calendar.previous-month': 'Mes anterior',
  'calendar.next-month': 'Mes siguiente',
  'calendar.previous-week': 'Semana anterior',
  'calendar.next-week': 'Semana siguiente',
  'calendar.workflow': 'Flujo de trabajo',
  'calendar.all-workflows': 'Todos los flujos de trabajo',
  'calendar.warnings_one': 'Uno está programado o a punto de vencer, y sin aprobar',
  'calendar.warnings_other': '{{count}} están programados o a punto de vencer, y sin aprobar',
  'calendar.day-off': 'Día no laborable',
  'calendar.empty': 'No hay nada previsto para estos días.',
  'calendar.more': '{{number}} más',
  'calendar.more-on': '{{number}} más el {{day}}',
  'calendar.page': '{{first}} a {{last}} de {{total}}',
  'calendar.previous-page': 'Anterior',
  'calendar.next-page': 'Siguiente',
  'calendar.deadline': 'Fecha límite',
  'calendar.missed': 'Fecha límite vencida',
  'calendar.publish': 'Publicación: {{time}}',
  'calendar.unpublish': 'Despublicación: {{time}}',
  'calendar.planned': 'Hora prevista: {{time}}, sin programar',
  'calendar.stage': 'Debe cambiar de etapa',
  'calendar.overdue': 'Con retraso',
  'calendar.check': 'Página publicada por comprobar',
  'calendar.unapproved': 'Sin aprobar',
  'calendar.release': 'Lanzamiento',
  'calendar.release-warnings': '{{number}} de {{total}} sin aprobar',
  'calendar.move': 'Mover la fecha límite de {{title}}',
  'calendar.move-title': 'Fecha límite de {{title}}',
  'calendar.move-failed': 'No se ha cambiado la fecha límite de {{title}}. {{failure}}',
  'calendar.instructions':
    'Pulsa Espacio para seleccionar la fecha límite, las flechas para elegir un día y Espacio para soltarla. Escape cancela. También puedes pulsar Intro para escribir una fecha.',
  'calendar.over': 'Sobre el {{day}}.',
  'calendar.dropped': 'Se ha soltado en el {{day}}.',

  'inbox.for': 'Para {{names}}',
  'inbox.checks': 'Páginas publicadas por comprobar',
  'inbox.checks-more_one':
    'Hay una página más por comprobar. Aparecerá aquí cuando hayas comprobado una de estas.',
  'inbox.checks-more_other':
    'Hay {{count}} páginas más por comprobar. Aparecerán aquí a medida que compruebes estas, empezando por las más antiguas.',
  'inbox.checks-at-least_one': 'Hay al menos una página más por comprobar.',
  'inbox.checks-at-least_other':
    'Hay al menos {{count}} páginas más por comprobar. Aparecerán aquí a medida que compruebes estas, empezando por las más antiguas.',
  'inbox.last-checked': 'Comprobada por última vez el {{date}}',
  'inbox.edit': 'Editar',
  'inbox.approval': 'Pendientes de mi aprobación',
  'inbox.sent-back': 'Me los han devuelto',
  'inbox.assigned': 'Asignados a mí',
  'inbox.tasks': 'Mis tareas abiertas',
  'inbox.submitted': 'Enviados por mí',
  'inbox.empty': 'No tienes nada pendiente.',
  'inbox.more': 'Mostrar más',
  'inbox.approve': 'Aprobar',
  'inbox.confirm-edits': 'Confirmar los cambios',
  'inbox.confirm': 'Cambios que debo confirmar',
  'inbox.publish': 'Listos para publicar',
  'inbox.move': 'Revisados y listos para avanzar',
  'inbox.changes': 'Qué ha cambiado',
  'inbox.outdated': 'Este documento se ha editado desde que abriste sus cambios.',
  'inbox.show-latest': 'Mostrar lo más reciente',
  'inbox.request-changes': 'Solicitar cambios',
  'inbox.take-down': 'Solicitudes de despublicación',
  'inbox.unreviewed': 'Publicados sin revisión',

  'search.person': 'Persona',
  'search.event': 'Evento',
  'search.of': 'Flujo de trabajo',
  'search.any': 'Cualquiera',
  'search.more': 'Mostrar más',
  'search.found_one': 'Se ha encontrado una entrada.',
  'search.found_other': 'Se han encontrado {{count}} entradas.',
  'search.newest': 'Estas son las {{most}} más recientes. Expórtalas todas o acota la búsqueda.',
  'search.left': '{{name}} (no es miembro)',
  'search.guest': '{{name}} (invitado)',
  'search.unrecorded':
    'No hay registro privado de {{workflows}}, así que no aparecen sus publicaciones ni sus documentos eliminados.',
  'search.event.approve': 'Aprobación',
  'search.event.confirm': 'Confirmación de cambios',
  'search.event.publish': 'Publicación',
  'search.event.unpublish': 'Despublicación',
  'search.event.discard': 'Descarte',
  'search.event.delete': 'Eliminación',
  'search.event.restore': 'Restauración',
  'search.event.stillCorrect': 'Página comprobada y correcta',
  'search.event.move': 'Cambio de etapa',
  'search.event.requestChanges': 'Solicitud de cambios',
  'search.event.withdraw': 'Anulación de un envío',
  'search.event.withdrawApproval': 'Anulación de una aprobación',
  'search.event.bypass': 'Revisión omitida',
  'search.event.acknowledge': 'Examen tras una revisión omitida',
  'search.event.requestUnpublishing': 'Solicitud de despublicación',
  'search.event.migrate': 'Migración',
  'search.event.override': 'Tareas pasadas por alto',
  'search.event.overwrite': 'Decisión de sobrescribir',
  'search.event.restart': 'Nueva ronda',
  'search.event.assign': 'Asignación',
  'search.event.setDeadline': 'Fecha límite fijada o quitada',
  'search.event.replace': 'Reemplazo',

  'insights.freshness': 'Páginas publicadas por comprobar',
  'insights.overdue_one': 'La única página publicada lleva retraso en su comprobación.',
  'insights.overdue_other':
    'El {{share}} de las páginas publicadas lleva retraso en su comprobación: {{overdue}} de {{live}}.',
  'insights.none-overdue': 'Ninguna página publicada lleva retraso en su comprobación.',
  'insights.check-every_one':
    'Cada página debe comprobarse un día después de su última comprobación.',
  'insights.check-every_other':
    'Cada página debe comprobarse {{count}} días después de su última comprobación.',
  'insights.to-publish': 'Del envío a la publicación',
  'insights.rounds_one': 'Una ronda de revisión ha terminado en publicación.',
  'insights.rounds_other': '{{count}} rondas de revisión han terminado en publicación.',
  'insights.all-rounds': 'Todas las rondas',
  'insights.bypasses_one': 'La revisión se ha omitido una vez.',
  'insights.bypasses_other': 'La revisión se ha omitido {{count}} veces.',
  'insights.no-record':
    'Para esto hay que activar «Llevar un registro privado» en el flujo de trabajo.',
  'insights.as-tables': 'Mostrar como tablas',
  'insights.per-stage': 'Documentos por etapa',
  'insights.time': 'Tiempo en cada etapa',
  'insights.throughput': 'Listos para publicar, por semana',
  'insights.sent-back': 'Porcentaje de devoluciones',
  'insights.stuck': 'Los que más tiempo llevan parados',
  'insights.none-stuck': 'No hay ningún documento esperando.',
  'insights.stage': 'Etapa',
  'insights.week': 'Semana del',
  'insights.documents': 'Documentos',
  'insights.median': 'Mediana',
  'insights.p90': 'Percentil 90',
  'insights.share': 'Porcentaje',
  'insights.overall_one': 'De un único envío, se devolvió el {{share}}.',
  'insights.overall_other': 'El {{share}} de {{count}} envíos se devolvió al menos una vez.',
  'insights.nothing': 'Aún no hay nada.',
  'insights.from': 'Desde',
  'insights.until': 'Hasta',
  'insights.backwards': 'El último día es anterior al primero.',

  'tool.title': 'Flujos de trabajo',
  'tool.progress': 'Leyendo los documentos: {{done}} de {{total}}',
  'tool.board': 'Tablero',
  'tool.inbox': 'Mi trabajo',
  'tool.calendar': 'Calendario',
  'tool.insights': 'Análisis',
  'tool.audit': 'Auditoría',
  'tool.workflow': 'Flujo de trabajo',
  'tool.loading': 'Cargando…',
  'tool.welcome': 'Aún no hay flujos de trabajo',
  'tool.welcome-hint':
    'Empieza con una plantilla, elige un tipo de documento y publica el flujo de trabajo.',
  'tool.welcome-barred': 'Pide a un administrador que configure un flujo de trabajo.',

  'card.overdue': 'Con retraso',
  'card.live': 'Publicado',
  'card.time': 'En esta etapa desde el {{time}}',
  'card.deadline-later': 'Fecha límite',
  'card.deadline-near': 'Se acerca la fecha límite',
  'card.deadline-missed': 'La fecha límite ha vencido',
  'card.tasks_one': 'Una tarea abierta',
  'card.tasks_other': '{{count}} tareas abiertas',
  'card.roles': 'A la espera de {{roles}}',
  'card.approvals_one': '{{given}} de {{count}} aprobación',
  'card.approvals_other': '{{given}} de {{count}} aprobaciones',
  'card.select': 'Seleccionar {{title}}',
  'card.drag': 'Mover {{title}}',
  'card.changed': 'Cambiado tras la aprobación',

  'board.published': 'Publicado',
  'board.stranded': 'Etapa desconocida',
  'board.column': '{{stage}}: {{count}}',
  'board.empty': 'Aquí no hay nada',
  'board.unfold': 'Mostrar {{stage}}',
  'board.fold': 'Contraer {{stage}}',
  'board.select-all': 'Seleccionar todo en {{stage}}',
  'board.search': 'Buscar',
  'board.assignee': 'Responsable',
  'board.type': 'Tipo de documento',
  'board.any-type': 'Todos los tipos',
  'board.anyone': 'Cualquiera',

  'drag.instructions':
    'Pulsa Espacio para seleccionar el documento, las flechas izquierda y derecha para elegir una etapa y Espacio para soltarlo. Escape cancela.',
  'drag.picked': 'Estás moviendo {{title}}.',
  'drag.over': 'Sobre la etapa {{stage}}. {{refusal}}',
  'drag.dropped': 'Se ha soltado en la etapa {{stage}}.',
  'drag.cancelled': 'No se ha movido nada.',

  'selection.count_one': '{{count}} seleccionado',
  'selection.count_other': '{{count}} seleccionados',
  'selection.move': 'Mover…',
  'selection.assign': 'Asignar…',
  'selection.deadline': 'Fecha límite…',
  'selection.deadline-title': 'Fijar una fecha límite para los documentos seleccionados',
  'selection.approve': 'Aprobar…',
  'selection.approve-title': 'Aprobar los documentos seleccionados',
  'selection.approve-hint':
    'Apruebas cada documento tal como estaba cuando lo seleccionaste o cuando leíste sus cambios por última vez. Si ha cambiado desde entonces, no se aprueba.',
  'selection.approve-confirm': 'Aprobar',
  'selection.publish': 'Publicar…',
  'selection.publish-title': 'Publicar los documentos seleccionados',
  'selection.publish-hint':
    'Cada documento se publica si ha superado su flujo de trabajo y no tiene errores de validación.',
  'selection.publish-confirm': 'Publicar',
  'selection.clear': 'Deseleccionar',
  'selection.move-title': 'Mover los documentos seleccionados',
  'selection.assign-title': 'Asignar los documentos seleccionados',
  'selection.move-confirm': 'Mover',
  'selection.assign-confirm': 'Asignar',
  'selection.new-round': 'Si haces retroceder un documento aprobado, habrá que aprobarlo de nuevo.',
  'selection.to': 'Mover a',
  'selection.role': 'Rol',
  'selection.person': 'Persona',

  'field.definition.title.title': 'Título',
  'field.definition.slug.title': 'Slug',
  'field.definition.documentType.title': 'Tipos de documento',
  'field.definition.documentType.description':
    'Cuando publiques este flujo de trabajo, los documentos de estos tipos lo seguirán.',
  'field.definition.additionalTypes.title': 'Más tipos de documento',
  'field.definition.description.title': 'Descripción',
  'field.definition.roles.title': 'Roles',
  'field.definition.roles.description':
    'Quiénes participan, como Autor o Revisor. En las etapas y las tareas se elige entre estos roles.',
  'field.definition.stages.title': 'Etapas',
  'field.definition.stages.description':
    'Los pasos que recorre un documento, en orden. Empieza en el primero.',
  'field.definition.offRamps.title': 'Etapas auxiliares',
  'field.definition.offRamps.description':
    'Dónde se puede apartar un documento, como En espera o Desestimado.',
  'field.definition.reviewEdits.title': 'Revisar ediciones',
  'field.definition.reviewEdits.description':
    'Si un documento se edita después de su revisión, hay que revisarlo de nuevo.',
  'field.definition.keepRecord.title': 'Llevar un registro privado',
  'field.definition.keepRecord.description':
    'Los motivos quedan fuera del documento publicado, y el historial de auditoría se conserva cuando un documento se descarta o se elimina.',
  'field.definition.trimTrail.title': 'Aligerar la página publicada',
  'field.definition.trimTrail.description':
    'Las rondas anteriores solo se guardan en el registro privado, así que tu sitio no las descarga.',
  'field.definition.ignoreFields.title': 'Campos que no necesitan revisión',
  'field.definition.ignoreFields.description':
    'Estos campos se pueden editar después de una aprobación sin que esta deje de contar.',
  'field.definition.bypassRoles.title': 'Quién puede publicar sin revisión',
  'field.definition.bypassRoles.description':
    'Tienen que indicar un motivo, y otra persona lo examina después. Si no eliges ningún rol, nadie puede.',
  'field.definition.unpublishRoles.title': 'Quién puede despublicar',
  'field.definition.unpublishRoles.description':
    'Los demás tienen que pedírselo. Si no eliges ningún rol, puede despublicar cualquiera que pueda publicar.',
  'field.definition.forwardOnly.title': 'Solo hacia delante',
  'field.definition.forwardOnly.description':
    'Un documento solo puede retroceder cuando alguien solicita cambios.',
  'field.definition.filter.title': 'Filtro',
  'field.definition.filter.description':
    'Usa este flujo de trabajo solo para algunos documentos de sus tipos. Los demás siguen otro, o ninguno.',
  'field.definition.priority.title': 'Prioridad',
  'field.definition.priority.description':
    'Si a un documento le corresponden varios flujos de trabajo, sigue el que tenga el número más alto.',
  'field.definition.workingDays.title': 'Días laborables',
  'field.definition.workingDays.description':
    'Solo se cuentan estos días, y solo en ellos se envían recordatorios. Si no se indican, cuentan todos los días.',
  'field.definition.reviewEveryDays.title': 'Días entre comprobaciones de una página publicada',
  'field.definition.reviewEveryDays.description':
    'Pasado este tiempo desde la aprobación de una página, se pregunta a sus responsables si sigue siendo correcta.',
  'field.definition.ownerRoles.title': 'Quién es responsable de una página publicada',
  'field.definition.ownerRoles.description':
    'Se pregunta a quien tenga asignado uno de estos roles en la página o, si no hay nadie, a todas las personas que tengan alguno.',

  'field.place.label.title': 'Etiqueta',
  'field.place.slug.title': 'Slug',
  'field.place.slug.description': 'Un documento guarda este valor como su estado.',
  'field.place.enablePublishing.title': 'Permitir publicar',
  'field.place.enablePublishing.description': 'Un documento se puede publicar mientras está aquí.',
  'field.place.autoPublish.title': 'Publicar automáticamente',
  'field.place.autoPublish.description':
    'El servidor de flujos de trabajo publica un documento cuando llega aquí.',
  'field.place.icon.title': 'Icono',
  'field.place.color.title': 'Color',
  'field.place.stageCriteria.title': 'Indicaciones',
  'field.place.stageCriteria.description':
    'Se muestran antes de confirmar que un documento se mueve aquí.',
  'field.place.dueInDays.title': 'Días de plazo',
  'field.place.dueInDays.description':
    'Un documento lleva retraso cuando pasa este número de días en la etapa.',
  'field.place.allowedRoles.title': 'Quién puede mover un documento aquí',
  'field.place.allowedRoles.description':
    'Si no eliges ningún rol, puede hacerlo cualquiera que pueda editar el documento.',
  'field.place.requireValid.title': 'Exigir un documento válido',
  'field.place.requireValid.description':
    'Un documento con errores de validación no se puede mover aquí.',
  'field.place.condition.title': 'Solo es necesaria cuando',
  'field.place.condition.description': 'Los demás documentos omiten esta etapa.',
  'field.place.onlyWhenChanged.title': 'Necesaria cuando cambian estos campos',
  'field.place.onlyWhenChanged.description':
    'Un documento omite esta etapa, salvo que uno de estos campos difiera de la versión publicada o que cumpla las condiciones anteriores.',
  'field.place.taskTemplates.title': 'Tareas',
  'field.place.taskTemplates.description':
    'Estas tareas se crean cada vez que un documento entra en la etapa.',
  'field.place.enableCompletionGating.title': 'Exigir las tareas',
  'field.place.enableCompletionGating.description':
    'Un documento no puede avanzar ni publicarse mientras haya una tarea obligatoria abierta.',
  'field.place.requireResolvedComments.title': 'Exigir comentarios resueltos',
  'field.place.requireResolvedComments.description':
    'Un documento no puede avanzar ni publicarse mientras haya un comentario abierto en uno de sus campos.',
  'field.place.gatingOverrideRoles.title': 'Quién puede pasarlo por alto',
  'field.place.gatingOverrideRoles.description':
    'Pueden hacer avanzar un documento con tareas o comentarios abiertos, si indican un motivo. Si no eliges ningún rol, nadie puede.',
  'field.place.requiredApprovals.title': 'Aprobaciones necesarias',
  'field.place.requiredApprovals.description':
    'El número de personas distintas que tienen que aprobar.',
  'field.place.approverRoles.title': 'Quién puede aprobar',
  'field.place.approverRoles.description':
    'Si no eliges ningún rol, puede hacerlo cualquiera que pueda editar el documento.',
  'field.place.approvalFromEach.title': 'Una de cada rol',
  'field.place.approvalFromEach.description':
    'Tiene que aprobar una persona distinta por cada rol que hayas elegido arriba.',
  'field.place.confirmEdits.title': 'Confirmar los cambios',
  'field.place.confirmEdits.description':
    'Si otra persona edita aquí el documento, quien lo envió tiene que confirmar los cambios.',
  'field.place.lockEditing.title': 'Bloquear la edición',
  'field.place.lockEditing.description': 'Un documento no se puede editar mientras está aquí.',
  'field.place.editorRoles.title': 'Quién puede seguir editando',
  'field.place.editorRoles.description': 'Si no eliges ningún rol, nadie puede.',
  'field.place.allowSelfApproval.title': 'Permitir la autoaprobación',
  'field.place.allowSelfApproval.description': 'Quien envió un documento también puede aprobarlo.',
  'field.place.allowLaterEdits.title': 'Permitir cambios posteriores',
  'field.place.allowLaterEdits.description':
    'Las aprobaciones dadas aquí siguen contando si el documento se edita en una etapa posterior.',
  'field.place.enableNotifications.title': 'Enviar notificaciones',
  'field.place.enableNotifications.description':
    'Los mensajes solo se envían mientras el servidor de flujos de trabajo está en marcha.',
  'field.place.notifyUserTypes.title': 'A quién se notifica',
  'field.place.notifyUserTypes.description':
    'Si no eliges ningún rol, se notifica a todas las personas asignadas al documento.',
  'field.place.escalateTo.title': 'Escalar a',
  'field.place.escalateTo.description':
    'También se notifica a estos roles cuando un documento lleva retraso o no queda nadie que pueda aprobarlo.',
  'field.place.tone.title': 'Color',
  'field.place.unpublishOnEntry.title': 'Despublicar al entrar',
  'field.place.unpublishOnEntry.description':
    'Un documento publicado se despublica cuando se mueve aquí.',
  'field.place.completionCriteria.title': 'Criterios de finalización',

  'field.offRamp.allowedRoles.description':
    'Solo esas personas pueden volver a sacarlo. Si no eliges ningún rol, puede hacerlo cualquiera que pueda editar el documento.',
  'field.role.label.title': 'Etiqueta',
  'field.role.slug.title': 'Slug',
  'field.role.slug.description':
    'Las etapas y las asignaciones identifican el rol por su slug, así que evita cambiarlo.',
  'field.role.description.title': 'Descripción',
  'field.role.projectRoles.title': 'Roles del proyecto',
  'field.role.projectRoles.description':
    'Quien tenga uno de estos roles en el proyecto de Sanity tiene este rol.',
  'field.role.members.title': 'Miembros',
  'field.role.members.description':
    'Estas personas también tienen este rol, sea cual sea su rol en el proyecto.',
  'field.role.approveByLink.title': 'Aprobar por enlace',
  'field.role.approveByLink.description':
    'Las personas con este rol pueden aprobar desde un correo, sin iniciar sesión.',
  'field.role.guests.title': 'Invitados',
  'field.role.guests.description':
    'Personas sin cuenta de Sanity. En un dataset público, cualquiera puede leer sus direcciones.',
  'field.role.email.title': 'Buzón compartido',
  'field.role.email.description':
    'Los correos para este rol se envían a esta dirección en lugar de a cada miembro.',
  'field.role.attribute.title': 'Atributo de usuario',
  'field.role.attribute.description': 'Quien tenga este atributo en Sanity tiene este rol.',
  'field.task.title.title': 'Título',
  'field.task.description.title': 'Descripción',
  'field.task.assigneeRole.title': 'Responsable',
  'field.task.assigneeRole.description':
    'La tarea es para quien tenga asignado este rol en el documento.',
  'field.task.dueInDays.title': 'Plazo en días',
  'field.task.required.title': 'Obligatoria',
  'field.assignment.assignmentType.title': 'Rol',
  'field.assignment.userId.title': 'Persona',
  'field.guest.name.title': 'Nombre',
  'field.guest.email.title': 'Correo electrónico',
  'field.attribute.key.title': 'Clave',
  'field.attribute.value.title': 'Valor',
  'field.workingDays.timeZone.title': 'Zona horaria',
  'field.workingDays.weekdays.title': 'Días de la semana',
  'field.workingDays.holidays.title': 'Festivos',
  'field.tracker.statuses.title': 'Historial de estados',
  'publish.without-parts':
    'Este documento se revisó junto con sus documentos vinculados, y esta acción no publica ninguno de ellos. Si aún no están publicados, elige «Publicar con sus vinculados» en la parte superior del formulario.',
  'inbox.stuck': 'Esperando la aprobación de personas ausentes',
}
