export default {
  'path.label': 'Etapas do fluxo de trabalho',
  'path.off-ramps': 'Etapas laterais',
  'path.loading': 'Carregando o fluxo de trabalho',
  'path.done': '{{stage}}, etapa concluída',
  'path.current': '{{stage}}, etapa atual',
  'path.coming': '{{stage}}, etapa futura',
  'path.skipped': '{{stage}}, etapa pulada',
  'path.off-ramp': '{{stage}}, etapa lateral',

  'move-to': 'Mover para {{stage}}',
  'lock': 'A edição está bloqueada nesta etapa.',
  'failure': 'Não foi possível concluir. Verifique sua conexão e tente de novo. ({{error}})',
  'failure.title': 'Não deu certo',
  'validation.not-ready': 'Ainda não está pronto para publicar',
  'tracker.failed':
    'O documento foi publicado, mas o histórico dele não foi atualizado. {{failure}}',
  'structure.title': '{{type}} por etapa',
  'restore.confirm':
    'Restaurar este conteúdo? A etapa e a Trilha de auditoria ficam como estão agora.',
  'restore.locked': 'A edição está bloqueada, por isso nada pode ser restaurado.',
  'badge.hint': 'Este documento segue o fluxo de trabalho “{{workflow}}”.',
  'badge.changed': 'Alterado após a aprovação',
  'publish.overwrites':
    'O documento publicado foi alterado depois que o trabalho neste rascunho começou. Publicar sobrescreve as alterações dele em {{fields}}.',
  'publish.scheduled':
    'Outra versão deste documento está agendada. Quando chegar a hora, ela substituirá o que você publicar agora.',
  'discard.drops_one':
    'O descarte também apaga {{count}} entrada feita na Trilha de auditoria desde a última publicação.',
  'discard.drops_other':
    'O descarte também apaga as {{count}} entradas feitas na Trilha de auditoria desde a última publicação.',

  'dialog.cancel': 'Cancelar',
  'dialog.note': 'Observação (opcional)',
  'dialog.note-hint': 'Fica salva na Trilha de auditoria.',
  'dialog.note-hint-tasks':
    'Fica salva na Trilha de auditoria e é adicionada como comentário a cada tarefa.',
  'dialog.reason': 'Motivo',
  'dialog.reason-hint': 'Obrigatório. Fica salvo na Trilha de auditoria.',
  'dialog.new-tasks': 'Tarefas desta etapa',
  'dialog.unpublishes': 'Isso despublica o documento. O conteúdo é mantido como rascunho.',
  'dialog.gated': 'Conclua antes as tarefas da etapa {{stage}}',
  'dialog.override': 'Dispensar',
  'dialog.override-reason': 'Motivo da dispensa',

  'task.assignee': 'Responsável por {{task}}',
  'task.unassigned': 'Não atribuída',
  'task.optional': 'Opcional',
  'task.due': 'Vence em {{date}}',
  'task.overdue': 'Atrasada desde {{date}}',
  'task.done': 'Concluída',
  'task.open': 'Em aberto',
  'task.missing': 'Não criada',
  'task.unreadable': 'Não é possível ler',

  'audit.title': 'Trilha de auditoria',
  'audit.close': 'Fechar',
  'audit.empty': 'Ainda não aconteceu nada com este documento.',
  'audit.foreign':
    'Algumas entradas foram copiadas de outro documento. Elas não valem aqui, por isso não são exibidas.',
  'audit.round': 'Rodada {{number}}',
  'audit.history': 'Histórico ({{count}})',
  'audit.renamed': '{{former}} (agora {{now}})',
  'audit.older': 'Mostrar entradas mais antigas',
  'audit.export-csv': 'Exportar CSV',
  'audit.export-json': 'Exportar JSON',
  'audit.release': 'Release: {{release}}',
  'audit.replaced':
    'Este documento foi substituído por fora do Studio e não tem mais as entradas abaixo. Ele precisa ser revisado de novo.',
  'audit.no-history':
    'Não foi possível ler o histórico do Sanity, por isso pode faltar alguma publicação feita por fora do Studio.',
  'audit.verifying': 'Comparando esta rodada com o histórico do Sanity…',
  'audit.verified': 'Verificada: cada entrada desta rodada foi gravada pela pessoa indicada nela.',
  'audit.verified-robots':
    'Verificada: cada entrada desta rodada foi gravada pela pessoa indicada nela ou, em seu nome, por um robô ({{robots}}).',
  'audit.not-verified': 'Não verificada.',
  'audit.gap.expired': 'Parte desta rodada é mais antiga que o histórico mantido pelo Sanity.',
  'audit.gap.withheld': 'Não foi possível ler o histórico do Sanity.',
  'audit.gap.arrived':
    'As entradas vieram junto com o documento, como em uma importação ou restauração.',
  'audit.gap.unruly':
    'Uma entrada não corresponde às regras e funções do fluxo de trabalho. Elas podem ter mudado depois que a entrada foi gravada.',
  'audit.gap.untrusted':
    'Uma entrada foi gravada em nome de alguém por um robô ou uma conta que não é mais conhecida.',
  'audit.broken': 'Esta rodada não é confiável',

  'event.publish': 'Publicou',
  'event.write': 'Alterou diretamente o documento publicado',
  'event.unpublish': 'Despublicou',
  'event.discard': 'Descartou as alterações não publicadas',
  'event.delete': 'Excluiu o documento',
  'event.stillCorrect': 'Conferiu a página publicada e concluiu que ela continua correta',
  'event.restore': 'Restaurou o documento excluído',
  'event.arrive': 'Moveu para {{to}}',
  'event.override-comments': 'Dispensou os comentários em aberto ({{to}})',
  'event.open-threads_one': 'Ainda havia {{count}} comentário em aberto.',
  'event.open-threads_other': 'Ainda havia {{count}} comentários em aberto.',
  'event.remove-deadline': 'Removeu o prazo',
  'event.unassign': 'Removeu a atribuição de {{item}}',
  'event.badge.bypass': 'Sem revisão',
  'event.badge.link': 'Por link',
  'event.badge.robot': 'Robô',
  'event.badge.override': 'Dispensa',
  'event.badge.sign-off': 'Liberado',
  'event.on-behalf': 'Em nome de {{name}}',
  'event.start': 'Iniciou o fluxo de trabalho na etapa {{to}}',
  'event.restart': 'Iniciou uma nova rodada na etapa {{to}}',
  'event.move': 'Moveu de {{from}} para {{to}}',
  'event.requestChanges': 'Solicitou alterações e devolveu o documento de {{from}} para {{to}}',
  'event.withdraw': 'Retirou o envio e levou o documento de {{from}} de volta para {{to}}',
  'event.approve': 'Aprovou ({{to}})',
  'event.confirm': 'Confirmou as edições ({{to}})',
  'event.withdrawApproval': 'Retirou sua aprovação ({{to}})',
  'event.askAgain': 'Reenviou a solicitação de aprovação',
  'event.assign': 'Atribuiu a função {{item}} a {{name}}',
  'event.setDeadline': 'Definiu o prazo para {{item}}',
  'event.tick': 'Marcou “{{item}}”',
  'event.untick': 'Desmarcou “{{item}}”',
  'event.override': 'Dispensou as tarefas em aberto ({{to}})',
  'event.overwrite': 'Optou por sobrescrever as alterações do documento publicado',
  'event.recheck': 'Verificou de novo que o documento está pronto para publicar ({{to}})',
  'event.replace': 'Substituiu o documento, que por isso precisa ser revisado de novo',
  'event.bypass': 'Pulou a revisão e moveu o documento para {{to}}',
  'event.acknowledge': 'Examinou o que foi publicado sem revisão',
  'event.requestUnpublishing': 'Solicitou a despublicação',
  'event.declineUnpublishing': 'Recusou a despublicação',
  'event.takeDown': 'Tirou o documento do ar',
  'event.migrate': 'Migrou o conteúdo e manteve as aprovações',
  'event.publishFailure': 'Não conseguiu publicar',
  'event.unknown': 'Fez algo que esta versão do plugin não sabe descrever ({{to}})',

  'check.still-correct': 'Continua correta',
  'check.first': 'A primeira conferência da página publicada está prevista para {{due}}.',
  'check.last':
    'A página publicada foi conferida pela última vez em {{date}}. A próxima conferência está prevista para {{due}}.',
  'check.due': 'A página publicada não é conferida desde {{date}} e precisa de uma conferência.',
  'check.switch': 'Para conferi-la, escolha “Publicado” no topo deste documento.',
  'check.unknown':
    'Não foi possível saber quando a página publicada foi conferida pela última vez. {{failure}}',

  'deadline.date': 'Prazo',
  'deadline.hint':
    'O prazo é o dia até o qual um documento deve estar no ar. Ele não publica nada.',
  'deadline.confirm': 'Definir o prazo',
  'deadline.remove': 'Remover o prazo',
  'deadline.past': 'Esse dia já passou.',
  'deadline.title': 'Prazo',
  'deadline.later': 'O prazo é {{date}}.',
  'deadline.near': 'O prazo está próximo: {{date}}.',
  'deadline.today': 'O prazo é hoje.',
  'deadline.missed': 'O prazo venceu: {{date}}.',
  'deadline.set': 'Definir um prazo',
  'deadline.change': 'Alterar o prazo',
  'deadline.hint-live':
    'O dia até o qual a próxima edição deve estar no ar. Definir o prazo cria um rascunho, e nada muda para os leitores.',

  'reason.other': 'Informe um motivo',
  'reason.other.confirm': 'Continuar',
  'reason.bypass': 'Publicar sem revisão',
  'reason.bypass.confirm': 'Pular a revisão',
  'reason.bypass.hint':
    'O documento vai ao ar agora. Os aprovadores são avisados, e um deles precisa examiná-lo depois.',
  'reason.bypass.in-release':
    'O documento vai ao ar junto com o release. Os aprovadores são avisados, e um deles precisa examiná-lo.',
  'reason.requestUnpublishing': 'Solicitar despublicação',
  'reason.requestUnpublishing.confirm': 'Enviar solicitação',
  'reason.declineUnpublishing': 'Recusar a despublicação',
  'reason.declineUnpublishing.confirm': 'Recusar',

  'down.by': '{{name}} tirou este documento do ar',
  'down.by-unknown': 'Este documento foi tirado do ar',
  'down.before': 'Antes de tirar do ar',
  'down.versions-stay': 'Tirar um documento do ar não interrompe um agendamento nem um release.',
  'down.continue': 'Continuar',
  'down.scheduled':
    'Há uma atualização agendada para {{time}}. Ela colocaria este documento de volta no ar.',
  'down.release-scheduled':
    'O release “{{release}}” está agendado para {{time}}. Ele colocaria este documento de volta no ar.',
  'down.paused':
    'Há uma atualização agendada em pausa. Retomá-la colocaria este documento de volta no ar.',
  'down.in-release':
    'O release “{{release}}” tem uma versão deste documento. Executá-lo colocaria o documento de volta no ar.',
  'down.stop-schedule': 'Pausar o agendamento',
  'down.stop-release': 'Cancelar o agendamento do release',
  'down.discard': 'Descartar essa versão…',
  'down.discard-hint': 'As edições dessa versão serão perdidas.',
  'down.discard-confirm': 'Descartar',
  'down.put-back': 'Se você o publicar, ele voltará ao ar.',

  'attachment.add': 'Anexar um link ou arquivo',
  'attachment.link': 'Um link http ou https',
  'attachment.file': 'Enviar um arquivo',
  'attachment.not-secret':
    'O endereço de um arquivo não é secreto: qualquer pessoa que o tenha pode baixar o arquivo.',
  'attachment.public':
    'Em um dataset público, qualquer pessoa pode listar e baixar os arquivos enviados. Não envie nada confidencial.',
  'attachment.too-large': 'Este arquivo tem mais de {{max}} MB. Em vez dele, anexe um link.',

  'command.close': 'Fechar',
  'command.unsaved': 'Suas últimas edições ainda não foram salvas',
  'command.take-down': 'Despublicar',
  'command.take-down-hint': 'Isso despublica o documento. O conteúdo é mantido como rascunho.',
  'command.reason': 'Motivo',
  'command.show-changes': 'Mostrar alterações',
  'command.comments-first': 'Resolva antes os comentários na etapa {{stage}}',
  'command.approve': 'Aprovar',
  'command.failed': 'Não deu certo',
  'command.tasks-failed-title': 'As tarefas não foram atualizadas',
  'command.tasks-failed':
    'Sua alteração foi salva, mas não foi possível gravar as tarefas. {{failure}}',
  'command.repair': 'Reparar tarefas',
  'command.start': 'Iniciar',
  'command.start-hint': 'Inicie o fluxo de trabalho para criar estas tarefas.',
  'command.repair-hint': 'Algumas destas tarefas não foram criadas.',
  'command.approve-and-move': 'Aprovar e mover para {{stage}}',
  'command.request-changes': 'Solicitar alterações',
  'command.send-back-to': 'Devolver para',
  'command.what-to-change': 'O que precisa mudar?',
  'command.what-to-change-hint':
    'Obrigatório. Aparece no topo do formulário e fica salvo na Trilha de auditoria.',
  'command.new-round':
    'Isso inicia uma nova rodada de revisão, e o documento precisará ser aprovado de novo.',
  'command.new-round-yours':
    'Isso inicia uma nova rodada de revisão, e o documento precisará ser aprovado de novo. Você constará como a pessoa que o enviou.',
  'command.overwrite': 'Sobrescrever o documento publicado',
  'command.overwrite-confirm': 'Sobrescrever',
  'command.overwrite-hint':
    'Isso ainda não publica nada. Apenas permite que esta cópia substitua o documento publicado, como ele está agora.',
  'command.overwrite-drops_one':
    'Isso também apagaria {{count}} entrada da Trilha de auditoria que só o documento publicado tem. Se precisar dela, exporte-a antes.',
  'command.overwrite-drops_other':
    'Isso também apagaria {{count}} entradas da Trilha de auditoria que só o documento publicado tem. Se precisar delas, exporte-as antes.',
  'command.overwrite-reason': 'Por que ele deve ser sobrescrito?',
  'command.overwrite-reason-hint': 'Obrigatório. Fica salvo na Trilha de auditoria.',

  'bulk.cancel': 'Cancelar',
  'bulk.progress_one': 'Concluído: {{done}} de {{count}} documento.',
  'bulk.progress_other': 'Concluído: {{done}} de {{count}} documentos.',
  'bulk.refused_one': '{{count}} foi recusado.',
  'bulk.refused_other': '{{count}} foram recusados.',
  'bulk.cancelled_one': '{{count}} foi cancelado.',
  'bulk.cancelled_other': '{{count}} foram cancelados.',
  'bulk.done': 'Concluído',
  'bulk.tasks-failed':
    'Concluído, mas não foi possível gravar as tarefas. Abra o documento para repará-las.',

  'condition.clause': '{{field}} {{comparison}}',
  'condition.clause-with-value': '{{field}} {{comparison}} {{value}}',
  'condition.quoted': '“{{value}}”',
  'condition.own': 'a condição {{groq}} é verdadeira',
  'condition.changed': 'há alterações em {{fields}}',
  'condition.or-changed': '{{condition}}, ou quando há alterações em {{fields}}',
  'condition.stages': 'Etapas que podem ser puladas',
  'condition.needed': 'A etapa {{stage}} só é necessária quando {{when}}.',
  'condition.type': 'Tipo de documento',
  'condition.in-doubt':
    'Este fluxo de trabalho vale para vários tipos de documento, por isso uma etapa também é necessária enquanto um campo do qual ela depende estiver vazio.',
  'condition.was-skipped': 'Pulou a etapa {{stage}}, que só é necessária quando {{when}}.',

  'comparison.on': 'está ativado',
  'comparison.off': 'está desativado',
  'comparison.not-turned-off': 'está ativado ou nunca foi definido',
  'comparison.turned-off': 'foi desativado',
  'comparison.is': 'é',
  'comparison.is-not': 'não é',
  'comparison.equals': 'é exatamente',
  'comparison.differs': 'não é',
  'comparison.above': 'é maior que',
  'comparison.at-least': 'é no mínimo',
  'comparison.below': 'é menor que',
  'comparison.at-most': 'é no máximo',
  'comparison.before': 'é anterior a',
  'comparison.from': 'é igual ou posterior a',
  'comparison.includes': 'inclui',
  'comparison.lacks': 'não inclui',
  'comparison.no-items': 'não tem itens',
  'comparison.has-items': 'tem itens',
  'comparison.empty': 'está em branco',
  'comparison.filled': 'não está em branco',
  'comparison.set': 'tem um valor',
  'comparison.not-set': 'não tem valor',

  'panel.label': 'Fluxo de trabalho',
  'panel.changes': 'Mostrar alterações',
  'panel.details': 'Detalhes',
  'panel.next.tasks_one': 'Aguardando a conclusão de {{count}} tarefa obrigatória.',
  'panel.next.tasks_other': 'Aguardando a conclusão de {{count}} tarefas obrigatórias.',
  'panel.next.tasks-from_one': 'Aguardando {{count}} tarefa obrigatória, de {{people}}.',
  'panel.next.tasks-from_other': 'Aguardando {{count}} tarefas obrigatórias, de {{people}}.',
  'panel.next.approvals_one': 'Aguardando {{count}} aprovação.',
  'panel.next.approvals_other': 'Aguardando {{count}} aprovações.',
  'panel.next.approvals-from_one': 'Aguardando {{count}} aprovação, de {{people}}.',
  'panel.next.approvals-from_other': 'Aguardando {{count}} aprovações, de {{people}}.',
  'panel.next.approvals-from-roles_one':
    'Aguardando {{count}} aprovação, de alguém com a função {{roles}}.',
  'panel.next.approvals-from-roles_other':
    'Aguardando {{count}} aprovações, de pessoas com a função {{roles}}.',
  'panel.next.more-approvals_one': 'Aguardando mais {{count}} aprovação.',
  'panel.next.more-approvals_other': 'Aguardando mais {{count}} aprovações.',
  'panel.next.more-approvals-from_one': 'Aguardando mais {{count}} aprovação, de {{people}}.',
  'panel.next.more-approvals-from_other': 'Aguardando mais {{count}} aprovações, de {{people}}.',
  'panel.next.more-approvals-from-roles_one':
    'Aguardando mais {{count}} aprovação, de alguém com a função {{roles}}.',
  'panel.next.more-approvals-from-roles_other':
    'Aguardando mais {{count}} aprovações, de pessoas com a função {{roles}}.',
  'panel.next.roles': 'Aguardando a aprovação de {{roles}}.',
  'panel.next.comments': 'Aguardando a resolução dos comentários.',
  'panel.next.confirmation':
    'Este documento foi editado depois do envio. Aguardando que quem o enviou confirme as edições.',
  'panel.next.confirmation-from':
    'Este documento foi editado depois do envio. Aguardando a confirmação das edições por {{people}}.',
  'panel.next.move': 'A próxima etapa é {{stage}}.',
  'panel.next.confirm':
    'Este documento foi editado depois que você o enviou. Leia as edições e confirme-as.',
  'panel.next.publish': 'Pronto para publicar.',
  'panel.next.publisher': 'Publicando…',
  'panel.next.publisher-parts_one':
    'Aguardando {{titles}}, que será publicado junto com este documento.',
  'panel.next.publisher-parts_other':
    'Aguardando {{titles}}, que serão publicados junto com este documento.',
  'panel.next.publisher-late':
    'O servidor ainda não publicou este documento. Você pode esperar, ou alguém com permissão pode publicá-lo agora.',
  'panel.next.publisher-no-server':
    'Nenhum servidor está em execução, por isso este documento não será publicado automaticamente. Alguém com permissão precisa publicá-lo.',
  'panel.next.edit': 'Publicado.',
  'panel.publish-failed': 'Não foi possível publicar este documento automaticamente',
  'panel.tasks': 'Tarefas',
  'panel.checklist': 'Checklist',
  'panel.new-round': 'Se você o mover de volta, ele precisará ser revisado de novo.',
  'panel.move-new-round': 'Mover para {{stage}}. O documento precisará ser revisado de novo.',
  'panel.move-new-round-yours':
    'Mover para {{stage}}. O documento precisará ser revisado de novo, e você constará como a pessoa que o enviou.',
  'panel.assignments': 'Atribuições',
  'panel.approvals': 'Aprovações',
  'panel.quorum': '{{given}} de {{required}}',
  'panel.could-approve_one': '{{people}} pode aprovar.',
  'panel.could-approve_other': '{{people}} podem aprovar.',
  'panel.asked-again': 'A solicitação foi reenviada em {{time}}.',
  'panel.own-submission': 'Você enviou o documento, por isso outra pessoa precisa aprová-lo.',
  'panel.too-few': 'Este projeto não tem pessoas suficientes que possam aprovar.',
  'panel.try-alone':
    'Está testando por conta própria? Na etapa {{stage}}, ative “Permitir autoaprovação” em Revisão › Mais opções e publique o fluxo de trabalho.',
  'panel.open-workflow': 'Abrir o fluxo de trabalho',
  'panel.bypass': 'Em caso de emergência',
  'panel.void-approvals': 'O conteúdo mudou, por isso as aprovações anteriores não valem mais.',
  'panel.changed': 'As alterações estão em {{fields}}.',
  'panel.review': 'Revisão',
  'panel.changes-requested': '{{name}} solicitou alterações',
  'panel.replaced':
    '{{name}} substituiu este documento por fora do Studio, por isso ele precisa ser revisado de novo. A Trilha de auditoria ainda mostra a revisão anterior.',
  'panel.bypassed':
    '{{name}} deixou este documento ir ao ar sem revisão, e ninguém mais o examinou ainda',
  'panel.take-down': '{{name}} solicita a despublicação deste documento',
  'panel.off-ramp': '{{name}} moveu este documento para {{stage}}',
  'panel.lock-except':
    'A edição está bloqueada nesta etapa. Só quem tem a função {{roles}} pode editar.',
  'panel.successor':
    'O fluxo de trabalho “{{workflow}}” agora se aplica a este documento. Para publicar, reinicie o documento nesse fluxo.',
  'panel.withdraw-submission': 'Retirar envio',
  'panel.withdraw-approval': 'Retirar aprovação',
  'panel.ask-again': 'Reenviar a solicitação',
  'panel.override': 'Dispensar…',
  'panel.overwrite': 'Sobrescrever…',

  'step.recheck': 'Verificar de novo',
  'step.recheck.hint':
    'Nada mais retém este documento. Verifique de novo e, em seguida, você poderá publicá-lo.',
  'step.move': 'Mover para {{stage}}',
  'step.move.hint': 'Mover para a próxima etapa: {{stage}}',
  'step.resubmit': 'Reenviar para {{stage}}',
  'step.resubmit.hint':
    'Mover para a próxima etapa: de volta para {{stage}}, com as suas alterações',
  'step.approve': 'Aprovar',
  'step.approve.hint': 'Aprovar este documento como ele está agora. Isso não o publica.',
  'step.approve-and-move': 'Aprovar e mover para {{stage}}',
  'step.approve-and-move.hint':
    'Mover para a próxima etapa: só falta a sua aprovação, então o documento segue para {{stage}}',
  'step.confirm': 'Confirmar edições',
  'step.confirm.hint': 'Aceitar o que mudou desde o seu envio',
  'step.send-back': 'Devolver para {{stage}}',
  'step.send-back.hint': 'Este conteúdo precisa passar pela etapa {{stage}}',
  'step.return': 'Voltar para {{stage}}',
  'step.return.hint': 'Colocar o documento de volta na etapa {{stage}}',
  'step.review-again': 'Reenviar para revisão',
  'step.review-again.hint': 'Iniciar uma nova rodada de revisão na etapa {{stage}}',
  'step.restart': 'Reiniciar em {{stage}}',
  'step.restart.hint': 'Recomeçar o fluxo de trabalho na etapa {{stage}}',
  'step.new-round': 'Iniciar nova rodada',
  'step.new-round.hint':
    'Levar este documento de volta à etapa {{stage}}, para ser alterado e revisado de novo',
  'step.request-changes': 'Solicitar alterações',
  'step.bypass': 'Publicar sem revisão',
  'step.with-note': 'Com observação…',
  'step.acknowledge': 'Marcar como visto',
  'step.request-unpublishing': 'Solicitar despublicação',
  'step.decline-unpublishing': 'Recusar…',
  'step.take-down': 'Despublicar…',

  'hindrance.connecting': 'Aguardando a conexão…',
  'hindrance.no-permission': 'Você não tem permissão para editar este documento.',
  'hindrance.not-editable': 'Esta versão do documento não pode ser editada.',
  'hindrance.scheduled':
    'Esta versão está agendada. Para alterá-la, pause ou exclua o agendamento.',

  'door.refused': 'Impedido pelo fluxo de trabalho',
  'door.held-back_one': '{{count}} documento deste release ainda não concluiu o fluxo de trabalho.',
  'door.held-back_other':
    '{{count}} documentos deste release ainda não concluíram o fluxo de trabalho.',
  'door.explain': 'Mostrar o motivo',
  'door.overwrite': 'Sobrescrever…',
  'door.overwritten': 'Agora esta cópia pode sobrescrever o documento publicado. Tente de novo.',
  'door.put-back': 'Isso coloca de volta o que foi tirado do ar',
  'door.put-back.confirm': 'Recolocar no ar',
  'door.clear': 'Nada retém este release',
  'door.clear.message':
    'Todos os documentos dele concluíram o fluxo de trabalho. Se esta página ainda indicar erros neles, recarregue-a.',

  'lacking.title': 'Alguns recursos de fluxo de trabalho estão desativados',
  'lacking.remedy':
    'O Studio mudou desde que o plugin de fluxos de trabalho foi criado. Peça a um desenvolvedor que atualize o sanity-plugin-workflows e implante o Studio de novo, ou que fixe o Studio na versão anterior em sanity.io/manage.',
  'lacking.door':
    'Os fluxos de trabalho estão sendo aplicados só em parte. O botão Publicar do próprio Studio continua sob controle, mas ações personalizadas e outros plugins podem contornar uma exigência ou um bloqueio.',
  'lacking.server-actions':
    'Os fluxos de trabalho estão sendo aplicados só em parte: uma edição feita no momento da publicação pode ir ao ar junto. Peça a um desenvolvedor que remova __internal_serverDocumentActions do sanity.config.',
  'lacking.pane':
    'Os documentos não mostram o fluxo de trabalho nem as ações dele, e não ficam bloqueados durante a revisão. O que não foi aprovado continua sem poder ser publicado.',
  'lacking.commands':
    'Ninguém consegue mover nem aprovar documentos no Studio. O que não foi aprovado continua sem poder ser publicado.',
  'lacking.releases':
    'Os nomes dos releases não aparecem na Trilha de auditoria, e não há aviso quando um release substituiria uma página ou a colocaria de volta no ar.',
  'lacking.tasks':
    'As tarefas novas podem não aparecer ao lado do documento até que o Studio seja recarregado.',
  'lacking.copying':
    '“Copiar documento” e “Revisar alterações” podem tratar o status e a trilha de um documento como conteúdo.',
  'lacking.changes': '“O que mudou” é exibido de forma mais simples.',
  'lacking.previews': 'Documentos e pessoas aparecem só pelo nome, sem imagens.',
  'lacking.inputs': 'O formulário do fluxo de trabalho tem campos simples no lugar dos seletores.',
  'lacking.extras': 'Os campos adicionais de uma atribuição não aparecem no painel.',

  'away.choice': '{{name}} (ausente até {{date}})',
  'away.person': '{{name}} está ausente até {{date}}.',
  'away.person-with-deputy': '{{name}} está ausente até {{date}}, e quem substitui é {{deputy}}.',
  'away.plan': 'Estou ausente',
  'away.title': 'Durante a sua ausência',
  'away.until': 'Último dia de ausência',
  'away.until-hint': 'Você consta como ausente de agora até o fim desse dia.',
  'away.past': 'Esse dia já passou.',
  'away.deputy': 'Quem substitui você',
  'away.nobody': 'Ninguém em especial',
  'away.deputy-hint':
    'Essa pessoa recebe as suas mensagens e vê o seu trabalho em “Meu trabalho”. Ela não recebe nenhuma das suas permissões.',
  'away.no-deputy-hint': 'Suas mensagens vão para as outras pessoas que podem agir.',
  'away.save': 'Salvar',
  'away.change': 'Alterar',
  'away.end': 'Estou de volta',
  'away.me': 'Você está ausente até {{date}}.',
  'away.me-with-deputy': 'Você está ausente até {{date}}, e {{deputy}} substitui você.',
  'away.standing-in': 'Você substitui {{name}} até {{date}}.',

  'people.unknown': 'Usuário desconhecido',
  'people.guest': 'Um convidado',
  'people.unassigned': 'Não atribuído',
  'people.assign-to-me': 'Atribuir a mim',
  'people.assign-role-to-me': 'Atribuir a mim como {{role}}',
  'people.failed': 'Não foi possível carregar os membros do projeto. Tentando de novo…',

  'comments.open_one': 'Ainda há {{count}} comentário em aberto.',
  'comments.open_other': 'Ainda há {{count}} comentários em aberto.',
  'comments.off': 'Os comentários estão desativados.',
  'comments.elsewhere':
    'Este Studio guarda os comentários onde o fluxo de trabalho não consegue contá-los.',
  'comments.unavailable':
    'Não foi possível ler os comentários, por isso pode haver alguns em aberto.',
  'comments.title': 'Comentários',
  'comments.on': '{{name}}, em {{field}}',
  'comments.resolve': 'Resolver',

  'parts.title': 'Partes do documento',
  'parts.explained': 'Estes documentos acompanham este e têm alterações não publicadas.',
  'parts.translation': 'Tradução',
  'parts.translation-into': 'Tradução: {{language}}',
  'parts.new': 'Nova',
  'parts.unreviewed': 'Sem revisão',
  'parts.unreviewed-hint': 'Esta parte não tem fluxo de trabalho, por isso ninguém a revisa.',
  'parts.open': 'Abrir',
  'parts.open-named': 'Abrir “{{title}}”',
  'parts.failed':
    'Não foi possível listar as partes, por isso a ação vale só para o próprio documento.',
  'parts.page-changes': 'O que mudou em “{{title}}”',
  'parts.submit': 'As partes que você marcar serão enviadas para revisão junto com o documento.',
  'parts.move':
    'As partes que você marcar seguirão para a próxima etapa delas junto com o documento.',
  'parts.approve': 'Você também aprova as partes que marcar, como elas aparecem aqui.',
  'parts.request-changes': 'As partes que você marcar serão devolvidas junto com o documento.',
  'parts.withdraw': 'As partes que você marcar serão retiradas da revisão junto com o documento.',
  'parts.count_one': '{{count}} parte deste documento tem alterações não publicadas.',
  'parts.count_other': '{{count}} partes deste documento têm alterações não publicadas.',
  'parts.publish': 'Publicar com as partes',
  'parts.publish-hint':
    'Este documento e as partes que você marcar vão ao ar no mesmo instante. Se um deles não puder ir, nenhum vai.',
  'parts.publish-confirm_one': 'Publicar {{count}} documento',
  'parts.publish-confirm_other': 'Publicar {{count}} documentos',
  'parts.not-ready': 'O documento “{{title}}” não está pronto. {{why}}',
  'parts.needed': '“{{title}}” faz referência a “{{part}}” e não pode ir ao ar sem essa parte.',
  'parts.none': 'Nenhuma das partes tem mais nada a publicar.',

  'changes.title': 'O que mudou',
  'changes.compare': 'Comparar com',
  'changes.live': 'O documento publicado',
  'changes.submitted': 'O que você enviou, {{time}}',
  'changes.approved': 'O que você aprovou, {{time}}',
  'changes.signed-off': 'O que foi liberado, {{time}}',
  'changes.new': 'Este documento não foi publicado, por isso tudo nele é novo.',
  'changes.none': 'Nada mudou.',
  'changes.loading': 'Carregando…',
  'changes.fields': 'As alterações estão em {{fields}}.',
  'changes.expired':
    'O histórico do Sanity não tem mais esse estado do documento, por isso não é possível mostrar os valores anteriores.',
  'changes.left-out': 'Em mais detalhes',
  'changes.against-live': 'Em comparação com o documento publicado',
  'changes.missing': 'Não existe',
  'changes.referenced': 'Este documento faz referência a conteúdo que não está no ar',
  'changes.unpublished': 'Não publicado',

  'builder.add': 'Adicionar uma condição',
  'builder.add-another': 'Adicionar outra',
  'builder.remove': 'Remover a condição {{number}}',
  'builder.clause': 'Condição {{number}}',
  'builder.field': 'Campo',
  'builder.choose-field': 'Escolha um campo…',
  'builder.comparison': 'Comparação',
  'builder.value': 'Valor',
  'builder.choose-value': 'Escolha…',
  'builder.search': 'Buscar um documento',
  'builder.search-failed': 'Não foi possível carregar os documentos disponíveis. {{failure}}',
  'builder.match': 'Quantas condições precisam ser atendidas',
  'builder.match.all': 'Todas precisam ser atendidas',
  'builder.match.any': 'Basta uma delas',
  'builder.unset.holds': 'Se ninguém tiver preenchido {{field}}, a condição conta como atendida.',
  'builder.unset.fails': 'Se ninguém tiver preenchido {{field}}, a condição não é atendida.',
  'builder.unset.needed':
    'Se ninguém tiver preenchido {{field}}, ou se um tipo não tiver esse campo, a etapa é necessária.',
  'builder.unset.last-resort':
    'Se ninguém tiver preenchido {{field}}, ou se um tipo não tiver esse campo, o documento segue este fluxo de trabalho, a menos que outro se aplique.',
  'builder.write': 'Escrever em GROQ',
  'builder.choose': 'Escolher entre os campos',
  'builder.own': 'Esta condição está escrita em GROQ. Apague-a para escolher entre os campos.',
  'builder.example': 'Escreva uma condição GROQ sobre o documento, como sensitive == true.',
  'builder.says.stage': 'Esta etapa é necessária quando {{when}}.',
  'builder.says.filter': 'Um documento segue este fluxo de trabalho quando {{when}}.',

  'starter.administrator': 'Administrador',
  'starter.author': 'Autor',
  'starter.reviewer': 'Revisor',
  'starter.reporter': 'Repórter',
  'starter.fact-checker': 'Checador',
  'starter.editor': 'Editor',
  'starter.draft': 'Rascunho',
  'starter.fact-check': 'Checagem',
  'starter.in-review': 'Em revisão',
  'starter.approved': 'Aprovado',
  'starter.on-hold': 'Em espera',
  'starter.spiked': 'Engavetado',
  'starter.facts': 'Checar nomes, números e citações',
  'starter.rights': 'Obter os direitos de uso das imagens',

  'author.starter.simple': 'Revisão simples',
  'author.starter.newsroom': 'Redação',
  'author.preview': 'Prévia',
  'author.start-from': 'Comece com um modelo ou adicione suas próprias funções e etapas abaixo.',
  'author.untidy':
    'Alguns valores deste fluxo de trabalho foram importados em um formato que este formulário não consegue editar. Convertê-los não altera nenhuma regra.',
  'author.tidy': 'Converter',
  'author.add-path': 'Ou digite um caminho, como seo.title ou sections[].note, e pressione Enter',
  'author.order-rank': 'Ordem em uma lista ordenável',
  'author.none': 'Nenhum',
  'author.unknown-choice': '{{value}} (não encontrado)',
  'author.no-roles': 'Primeiro, adicione uma função ao fluxo de trabalho.',
  'author.no-type': 'Primeiro, escolha um tipo de documento.',
  'author.custom-color': 'Cor personalizada',
  'author.find-icon': 'Buscar um ícone',
  'author.count-working-days': 'Contar só os dias úteis',
  'author.count-all-days': 'Voltar a contar todos os dias',
  'author.own-zone': 'Usar meu fuso horário, {{zone}}',
  'author.holiday': 'Data de um feriado',
  'author.add-holiday': 'Adicionar o feriado',
  'author.remove-holiday': 'Remover o feriado de {{date}}',
  'author.stranded_one': '{{count}} documento ainda está em “{{slug}}”, que não é mais uma etapa.',
  'author.stranded_other':
    '{{count}} documentos ainda estão em “{{slug}}”, que não é mais uma etapa.',
  'author.stranded-failed':
    'Não foi possível saber se ainda há documentos em uma etapa removida. {{failure}}',
  'author.move-stranded': 'Mover para',
  'author.move': 'Mover',
  'author.stranded-reason': 'A etapa “{{slug}}” foi removida do fluxo de trabalho.',
  'author.more': 'Mais opções',

  'types.choose': 'Escolha um tipo…',
  'types.add': 'Adicionar outro tipo…',
  'types.remove': 'Remover {{type}}',
  'types.added': 'Quando você publicar, {{type}} passará a seguir este fluxo de trabalho.',
  'types.begins_one':
    '{{count}} rascunho ou versão de release começará na etapa {{stage}} e precisará concluir o fluxo de trabalho antes da publicação.',
  'types.begins_other':
    '{{count}} rascunhos ou versões de release começarão na etapa {{stage}} e precisarão concluir o fluxo de trabalho antes da publicação.',
  'types.resumes_one':
    '{{count}} documento já esteve neste fluxo de trabalho e continuará de onde parou.',
  'types.resumes_other':
    '{{count}} documentos já estiveram neste fluxo de trabalho e continuarão de onde pararam.',
  'types.stays_one':
    '{{count}} documento está em andamento em outro fluxo de trabalho e precisará ser reiniciado neste antes da publicação.',
  'types.stays_other':
    '{{count}} documentos estão em andamento em outro fluxo de trabalho e precisarão ser reiniciados neste antes da publicação.',
  'types.scheduled_one':
    '{{count}} documento já está agendado e irá ao ar sem revisão, a menos que você cancele o agendamento.',
  'types.scheduled_other':
    '{{count}} documentos já estão agendados e irão ao ar sem revisão, a menos que você cancele os agendamentos.',
  'types.live_one':
    '{{count}} documento está no ar e continuará no ar. A próxima edição dele passará pelo fluxo de trabalho.',
  'types.live_other':
    '{{count}} documentos estão no ar e continuarão no ar. As próximas edições deles passarão pelo fluxo de trabalho.',
  'types.checks':
    'As páginas publicadas passarão por conferência, com o intervalo contado a partir da última alteração.',
  'types.removed': 'Quando você publicar, {{type}} deixará de seguir este fluxo de trabalho.',
  'types.freed_one':
    '{{count}} documento está em andamento. Qualquer pessoa com permissão para publicar poderá publicá-lo sem revisão.',
  'types.freed_other':
    '{{count}} documentos estão em andamento. Qualquer pessoa com permissão para publicar poderá publicá-los sem revisão.',
  'types.passes_one':
    '{{count}} documento em andamento recomeçará em outro fluxo de trabalho, sem as aprovações que tem.',
  'types.passes_other':
    '{{count}} documentos em andamento recomeçarão em outro fluxo de trabalho, sem as aprovações que têm.',
  'types.kept': 'Nenhum histórico é excluído, e as tarefas em aberto continuam em aberto.',
  'types.shared-stages':
    'Com vários tipos, um campo vazio não faz mais um documento pular {{stages}}. Os documentos em andamento que pularam por esse motivo precisam voltar.',
  'types.unshared-stages':
    'Com um só tipo, um documento pode pular {{stages}} porque um campo está vazio ou não existe.',
  'types.shared-filter':
    'Com vários tipos, um documento em que um campo do filtro está vazio segue este fluxo de trabalho, a menos que outro se aplique.',
  'types.unshared-filter':
    'Com um só tipo, um documento pode ficar fora do filtro porque um campo está vazio ou não existe.',
  'types.stage-lacks_one':
    '{{types}} não tem o campo “{{field}}”, por isso esses documentos sempre precisam da etapa {{stage}}.',
  'types.stage-lacks_other':
    '{{types}} não têm o campo “{{field}}”, por isso esses documentos sempre precisam da etapa {{stage}}.',
  'types.filter-lacks_one':
    '{{types}} não tem o campo “{{field}}”, que o filtro testa. Esses documentos seguem este fluxo de trabalho, a menos que outro se aplique.',
  'types.filter-lacks_other':
    '{{types}} não têm o campo “{{field}}”, que o filtro testa. Esses documentos seguem este fluxo de trabalho, a menos que outro se aplique.',
  'types.failed':
    'Não foi possível saber o que acontecerá com os documentos desses tipos. {{failure}}',

  'color.grey': 'Cinza',
  'color.blue': 'Azul',
  'color.cyan': 'Ciano',
  'color.green': 'Verde',
  'color.yellow': 'Amarelo',
  'color.orange': 'Laranja',
  'color.red': 'Vermelho',
  'color.pink': 'Rosa',
  'color.purple': 'Roxo',

  'tone.caution': 'Amarelo, para uma pausa',
  'tone.critical': 'Vermelho, para uma parada',

  'server.none': 'Nenhum servidor foi configurado para este dataset',
  'server.stopped': 'O servidor parou. A última execução foi em {{time}}',
  'server.partly': 'O servidor está em execução, mas nem tudo nele está ativado',
  'server.unknown': 'Não foi possível saber se há um servidor em execução. {{failure}}',
  'server.without.messages': 'Ninguém recebe e-mails, mensagens no Slack nem lembretes.',
  'server.without.publishing': 'Nada é publicado automaticamente.',
  'server.without.links': 'Ninguém recebe links de aprovação.',
  'server.remedy.start':
    'Um desenvolvedor pode iniciar um servidor com: npx sanity-plugin-workflows serve',
  'server.remedy.settings':
    'Um desenvolvedor pode ver o que falta com: npx sanity-plugin-workflows doctor',

  'problem.unknown-type': 'Este Studio não tem o tipo de documento “{{type}}”.',
  'problem.type-left-alone':
    'O tipo “{{type}}” não pode ter um fluxo de trabalho, porque um desenvolvedor o deixou de fora ou porque ele já tem um campo status próprio.',
  'problem.live-edit':
    'As edições em “{{type}}” vão ao ar imediatamente. Os documentos desse tipo podem passar pelas etapas, mas o fluxo de trabalho não consegue impedir a publicação.',
  'problem.competes':
    '“{{title}}” já se aplica a esses documentos. Na aba Regras, dê um filtro ou uma prioridade maior a um dos dois fluxos de trabalho.',
  'problem.competes-for':
    '“{{title}}” já se aplica a {{types}}. Tire isso de um dos dois fluxos de trabalho, ou dê a um deles um filtro ou uma prioridade maior na aba Regras.',
  'problem.may-compete':
    '“{{title}}” tem a mesma prioridade. Um documento que atenda aos dois filtros não pode ser movido nem publicado.',
  'problem.no-value': 'Escolha um valor para cada condição ou remova a condição.',
  'problem.syntax': 'Isto não é GROQ válido: {{message}}',
  'problem.reaches-out':
    'Uma condição só pode consultar o próprio documento. Ela não pode seguir referências, buscar outros documentos nem usar parâmetros.',
  'problem.unknown-field': '“{{type}}” não tem o campo “{{field}}”.',
  'problem.no-type-has': 'Nenhum dos tipos de documento tem o campo “{{field}}”.',
  'problem.late-review':
    'A etapa {{stage}} vem depois de {{publishing}}, por isso um documento pode ser publicado sem a aprovação dela. Para exigi-la, arraste {{stage}} para antes de {{publishing}}.',
  'problem.silent-links':
    'Com as notificações desativadas, quem revisa só recebe um link se alguém reenviar a solicitação.',
  'problem.nobody': 'Ninguém no projeto tem a função {{roles}}, por isso ninguém pode fazer isso.',
  'problem.too-few-for-roles':
    'Não há gente suficiente para que uma pessoa diferente aprove em cada função. Adicione alguém a {{roles}}.',
  'problem.too-few-approvers_one':
    'Só {{count}} pessoa no projeto pode aprovar aqui, menos do que esta etapa exige.',
  'problem.too-few-approvers_other':
    'Só {{count}} pessoas no projeto podem aprovar aqui, menos do que esta etapa exige.',
  'problem.holds-documents_one':
    '{{count}} documento está na etapa {{stage}}, que você está removendo. Depois de publicar, você poderá movê-lo por este formulário.',
  'problem.holds-documents_other':
    '{{count}} documentos estão na etapa {{stage}}, que você está removendo. Depois de publicar, você poderá movê-los por este formulário.',
  'problem.role-in-use_one':
    '{{count}} documento tem alguém atribuído à função “{{slug}}”, que você está removendo. Essa pessoa não será mais exibida nem notificada.',
  'problem.role-in-use_other':
    '{{count}} documentos têm alguém atribuído à função “{{slug}}”, que você está removendo. Essas pessoas não serão mais exibidas nem notificadas.',
  'problem.already-public_one':
    '{{count}} documento já contém motivos ou observações e vai mantê-los. Em um dataset público, qualquer pessoa poderá lê-los quando ele for publicado.',
  'problem.already-public_other':
    '{{count}} documentos já contêm motivos ou observações e vão mantê-los. Em um dataset público, qualquer pessoa poderá lê-los quando os documentos forem publicados.',
  'problem.unchecked': 'Não foi possível verificar parte deste fluxo de trabalho. {{failure}}',
  'problem.missing': 'O preenchimento é obrigatório.',
  'problem.not-object': 'Não é possível ler este item. Remova-o e adicione-o de novo.',
  'problem.not-list': 'O valor precisa ser uma lista.',
  'problem.not-text': 'O valor precisa ser um texto.',
  'problem.not-boolean': 'O valor precisa ser ativado ou desativado, mas é {{value}}.',
  'problem.not-number': 'O valor precisa ser um número, mas é {{value}}.',
  'problem.not-count': 'Digite um número inteiro de 0 a {{max}}.',
  'problem.not-color': '{{value}} não é uma cor. Escolha uma, como #2276FC.',
  'problem.not-date': '“{{value}}” não é uma data. Escreva ano, mês e dia, como em 2027-03-14.',
  'problem.ambiguous-date':
    '“{{value}}” pode ser {{first}} ou {{second}}. Escreva de uma dessas formas.',
  'problem.not-weekday': '“{{value}}” não é um dia da semana.',
  'problem.no-working-day': 'Escolha pelo menos um dia da semana.',
  'problem.unknown-zone': '“{{value}}” não é um fuso horário. Use um nome como Europe/Oslo.',
  'problem.needs-record': 'Isto não tem efeito sem “Manter um registro privado”.',
  'problem.too-many': 'Esta lista tem {{length}} itens e pode ter no máximo {{max}}.',
  'problem.too-few': 'O mínimo é {{min}}.',
  'problem.misspelt':
    'Um fluxo de trabalho não tem esse campo, por isso ele não tem efeito. Provavelmente deveria ser {{meant}}.',
  'problem.misspelt-rule':
    'Um fluxo de trabalho não tem esse campo. Renomeie-o para {{meant}} ou defina também esse outro campo.',
  'problem.not-path':
    '“{{value}}” não corresponde a nada. Escreva um caminho como seo.title ou sections[].note.',
  'problem.duplicate': '“{{value}}” é usado mais de uma vez. Cada item precisa de um slug próprio.',
  'problem.unknown-role': '“{{value}}” não é uma das funções deste fluxo de trabalho.',
  'problem.no-publishable-stage':
    'Nada jamais poderia ser publicado. Ative “Permitir publicação” em uma etapa, normalmente a última.',
  'problem.publishable-first-stage':
    'A primeira etapa não pode permitir a publicação enquanto a opção “Revisar edições” estiver ativada, porque nada foi revisado ainda.',
  'problem.needs-review-edits':
    'Ative também “Revisar edições” na aba Regras. Caso contrário, uma edição feita depois da aprovação iria ao ar sozinha.',
  'problem.unskippable':
    'Isto não tem efeito, porque a primeira etapa e as etapas que permitem a publicação nunca são puladas.',
  'problem.unsupported-type': '“{{value}}” não pode ter um fluxo de trabalho.',

  'summary.path': 'Os documentos de {{type}} passam por {{stages}}.',
  'summary.filter': 'Este fluxo de trabalho só se aplica quando {{when}}.',
  'summary.place': '{{place}}:',
  'summary.review-edits':
    'Se um documento for editado depois da revisão, ele precisa ser revisado de novo.',
  'summary.free-edits':
    'As edições feitas depois da revisão podem ser publicadas sem nova revisão.',
  'summary.forward-only': 'Um documento só pode voltar quando alguém solicita alterações.',
  'summary.bypass': 'Quem tem a função {{roles}} pode publicar sem revisão.',
  'summary.unpublish': 'Só quem tem a função {{roles}} pode despublicar.',
  'summary.record': 'Um registro privado guarda quem fez o quê e por quê.',
  'summary.trim':
    'As rodadas anteriores ficam só nesse registro, para que a página publicada continue leve.',
  'summary.working-days': 'Os dias úteis são apenas {{days}}, no fuso horário {{zone}}.',
  'summary.holidays_one': '{{count}} feriado não conta.',
  'summary.holidays_other': '{{count}} feriados não contam.',
  'summary.checks_one': 'Uma página publicada precisa ser conferida a cada {{count}} dia.',
  'summary.checks_other': 'Uma página publicada precisa ser conferida a cada {{count}} dias.',
  'summary.checks-by_one':
    'Uma página publicada precisa ser conferida a cada {{count}} dia, por {{roles}}.',
  'summary.checks-by_other':
    'Uma página publicada precisa ser conferida a cada {{count}} dias, por {{roles}}.',

  'rule.when': 'Só é necessária quando {{when}}.',
  'rule.entry': 'Só quem tem a função {{roles}} pode mover um documento para cá.',
  'rule.tasks_one': 'Tem {{count}} tarefa.',
  'rule.tasks_other': 'Tem {{count}} tarefas.',
  'rule.required-tasks_one': '{{count}} tarefa precisa ser concluída.',
  'rule.required-tasks_other': '{{count}} tarefas precisam ser concluídas.',
  'rule.approvals_one': 'Exige {{count}} aprovação.',
  'rule.approvals_other': 'Exige {{count}} aprovações.',
  'rule.approvals-from_one': 'Exige {{count}} aprovação de {{roles}}.',
  'rule.approvals-from_other': 'Exige {{count}} aprovações de {{roles}}.',
  'rule.approvals-from-each': 'Exige {{count}} aprovações, com uma de cada função: {{roles}}.',
  'rule.comments': 'Os comentários precisam ser resolvidos.',
  'rule.confirm': 'Quem enviou precisa confirmar as edições.',
  'rule.locked': 'Ninguém pode editar.',
  'rule.editors': 'Só quem tem a função {{roles}} pode editar.',
  'rule.unpublishes': 'Despublica o documento.',
  'rule.auto-publishes': 'Publica automaticamente.',
  'rule.publishes': 'Permite a publicação.',

  'group.workflow': 'Fluxo',
  'group.rules': 'Regras',
  'group.time': 'Tempo',
  'group.stage': 'Etapa',
  'group.entry': 'Entrada',
  'group.tasks': 'Tarefas',
  'group.review': 'Revisão',
  'group.notifications': 'Notificações',

  'calendar.month': 'Mês',
  'calendar.week': 'Semana',
  'calendar.today': 'Hoje',
  'calendar.previous-month': 'Mês anterior',
  'calendar.next-month': 'Próximo mês',
  'calendar.previous-week': 'Semana anterior',
  'calendar.next-week': 'Próxima semana',
  'calendar.workflow': 'Fluxo de trabalho',
  'calendar.all-workflows': 'Todos os fluxos',
  'calendar.warnings_one': '{{count}} está agendado ou perto do prazo, e sem aprovação',
  'calendar.warnings_other': '{{count}} estão agendados ou perto do prazo, e sem aprovação',
  'calendar.day-off': 'Dia não útil',
  'calendar.empty': 'Não há nada planejado para estes dias.',
  'calendar.more': 'Mais {{number}}',
  'calendar.more-on': 'Mais {{number}} em {{day}}',
  'calendar.page': '{{first}} a {{last}} de {{total}}',
  'calendar.previous-page': 'Anterior',
  'calendar.next-page': 'Próxima',
  'calendar.deadline': 'Prazo',
  'calendar.missed': 'Prazo vencido',
  'calendar.publish': 'Publicação: {{time}}',
  'calendar.unpublish': 'Despublicação: {{time}}',
  'calendar.planned': 'Previsto para {{time}}, sem agendamento',
  'calendar.stage': 'Deve mudar de etapa',
  'calendar.overdue': 'Atrasado',
  'calendar.check': 'Página publicada a conferir',
  'calendar.unapproved': 'Não aprovado',
  'calendar.release': 'Release',
  'calendar.release-warnings': '{{number}} de {{total}} sem aprovação',
  'calendar.move': 'Mover o prazo de {{title}}',
  'calendar.move-title': 'Prazo de {{title}}',
  'calendar.move-failed': 'O prazo de {{title}} não foi alterado. {{failure}}',
  'calendar.instructions':
    'Pressione Espaço para pegar o prazo, as setas para escolher um dia e Espaço para soltá-lo. Esc cancela. Ou pressione Enter para digitar uma data.',
  'calendar.over': 'Sobre {{day}}.',
  'calendar.dropped': 'Solto em {{day}}.',

  'inbox.for': 'Para {{names}}',
  'inbox.checks': 'Páginas publicadas a conferir',
  'inbox.checks-more_one':
    'Há mais {{count}} página a conferir. Ela aparece aqui quando você conferir uma destas.',
  'inbox.checks-more_other':
    'Há mais {{count}} páginas a conferir. Elas aparecem aqui conforme você confere estas, começando pelas mais antigas.',
  'inbox.checks-at-least_one': 'Há pelo menos mais {{count}} página a conferir.',
  'inbox.checks-at-least_other':
    'Há pelo menos mais {{count}} páginas a conferir. Elas aparecem aqui conforme você confere estas, começando pelas mais antigas.',
  'inbox.last-checked': 'Última conferência em {{date}}',
  'inbox.edit': 'Editar',
  'inbox.approval': 'Aguardando minha aprovação',
  'inbox.sent-back': 'Devolvidos para mim',
  'inbox.assigned': 'Atribuídos a mim',
  'inbox.tasks': 'Minhas tarefas em aberto',
  'inbox.submitted': 'Enviados por mim',
  'inbox.empty': 'Não há nada esperando por você.',
  'inbox.more': 'Mostrar mais',
  'inbox.approve': 'Aprovar',
  'inbox.confirm-edits': 'Confirmar edições',
  'inbox.confirm': 'Edições a confirmar',
  'inbox.publish': 'Prontos para publicar',
  'inbox.move': 'Revisados e prontos para avançar',
  'inbox.changes': 'O que mudou',
  'inbox.outdated': 'Este documento foi editado depois que você abriu as alterações.',
  'inbox.show-latest': 'Mostrar as mais recentes',
  'inbox.request-changes': 'Solicitar alterações',
  'inbox.take-down': 'Solicitações de despublicação',
  'inbox.unreviewed': 'Publicados sem revisão',

  'search.person': 'Pessoa',
  'search.event': 'Evento',
  'search.of': 'Fluxo de trabalho',
  'search.any': 'Qualquer',
  'search.more': 'Mostrar mais',
  'search.found_one': '{{count}} entrada encontrada.',
  'search.found_other': '{{count}} entradas encontradas.',
  'search.newest': 'Estas são as {{most}} mais recentes. Exporte todas ou refine a busca.',
  'search.left': '{{name}} (não é membro)',
  'search.guest': '{{name}} (convidado)',
  'search.unrecorded':
    'Não há registro privado para {{workflows}}, por isso as respectivas publicações e os documentos excluídos não são listados.',
  'search.event.approve': 'Aprovou',
  'search.event.confirm': 'Confirmou edições',
  'search.event.publish': 'Publicou',
  'search.event.unpublish': 'Despublicou',
  'search.event.discard': 'Descartou',
  'search.event.delete': 'Excluiu',
  'search.event.restore': 'Restaurou',
  'search.event.stillCorrect': 'Conferiu que continua correta',
  'search.event.move': 'Moveu',
  'search.event.requestChanges': 'Solicitou alterações',
  'search.event.withdraw': 'Retirou um envio',
  'search.event.withdrawApproval': 'Retirou uma aprovação',
  'search.event.bypass': 'Pulou a revisão',
  'search.event.acknowledge': 'Examinou uma publicação sem revisão',
  'search.event.requestUnpublishing': 'Solicitou a despublicação',
  'search.event.migrate': 'Migrou',
  'search.event.override': 'Dispensou tarefas',
  'search.event.overwrite': 'Optou por sobrescrever',
  'search.event.restart': 'Iniciou uma nova rodada',
  'search.event.assign': 'Atribuiu',
  'search.event.setDeadline': 'Definiu ou removeu um prazo',
  'search.event.replace': 'Substituiu',

  'insights.freshness': 'Páginas publicadas a conferir',
  'insights.overdue_one':
    'Páginas publicadas com a conferência atrasada: {{overdue}} de {{live}} ({{share}}).',
  'insights.overdue_other':
    '{{share}} das páginas publicadas estão com a conferência atrasada: {{overdue}} de {{live}}.',
  'insights.none-overdue': 'Nenhuma página publicada está com a conferência atrasada.',
  'insights.check-every_one':
    'Cada página deve ser conferida {{count}} dia após a última conferência.',
  'insights.check-every_other':
    'Cada página deve ser conferida {{count}} dias após a última conferência.',
  'insights.to-publish': 'Do envio à publicação',
  'insights.rounds_one': '{{count}} rodada de revisão foi publicada.',
  'insights.rounds_other': '{{count}} rodadas de revisão foram publicadas.',
  'insights.all-rounds': 'Todas as rodadas',
  'insights.bypasses_one': 'A revisão foi pulada {{count}} vez.',
  'insights.bypasses_other': 'A revisão foi pulada {{count}} vezes.',
  'insights.no-record': 'Isto exige a opção “Manter um registro privado” no fluxo de trabalho.',
  'insights.as-tables': 'Mostrar como tabelas',
  'insights.per-stage': 'Documentos por etapa',
  'insights.time': 'Tempo em cada etapa',
  'insights.throughput': 'Prontos para publicar, por semana',
  'insights.sent-back': 'Proporção de devoluções',
  'insights.stuck': 'Parados há mais tempo',
  'insights.none-stuck': 'Nenhum documento está aguardando.',
  'insights.stage': 'Etapa',
  'insights.week': 'Semana de',
  'insights.documents': 'Documentos',
  'insights.median': 'Mediana',
  'insights.p90': 'Percentil 90',
  'insights.share': 'Proporção',
  'insights.overall_one': 'De {{count}} envio, a proporção de devoluções foi de {{share}}.',
  'insights.overall_other': 'De {{count}} envios, {{share}} foram devolvidos pelo menos uma vez.',
  'insights.nothing': 'Nada ainda.',
  'insights.from': 'De',
  'insights.until': 'Até',
  'insights.backwards': 'O último dia é anterior ao primeiro.',

  'tool.title': 'Fluxos de trabalho',
  'tool.progress': 'Lendo os documentos: {{done}} de {{total}}',
  'tool.board': 'Quadro',
  'tool.inbox': 'Meu trabalho',
  'tool.calendar': 'Calendário',
  'tool.insights': 'Métricas',
  'tool.audit': 'Auditoria',
  'tool.workflow': 'Fluxo de trabalho',
  'tool.loading': 'Carregando…',
  'tool.welcome': 'Ainda não há fluxos de trabalho',
  'tool.welcome-hint': 'Comece com um modelo, escolha um tipo de documento e publique o fluxo.',
  'tool.welcome-barred': 'Peça a um administrador que configure um fluxo de trabalho.',

  'card.overdue': 'Atrasado',
  'card.live': 'No ar',
  'card.time': 'Nesta etapa desde {{time}}',
  'card.deadline-later': 'Prazo',
  'card.deadline-near': 'O prazo está próximo',
  'card.deadline-missed': 'O prazo venceu',
  'card.tasks_one': '{{count}} tarefa em aberto',
  'card.tasks_other': '{{count}} tarefas em aberto',
  'card.roles': 'Aguardando {{roles}}',
  'card.approvals_one': '{{given}} de {{count}} aprovação',
  'card.approvals_other': '{{given}} de {{count}} aprovações',
  'card.select': 'Selecionar {{title}}',
  'card.drag': 'Mover {{title}}',
  'card.changed': 'Alterado após a aprovação',

  'board.published': 'Publicado',
  'board.stranded': 'Etapa desconhecida',
  'board.column': '{{stage}}: {{count}}',
  'board.empty': 'Nada aqui',
  'board.unfold': 'Mostrar {{stage}}',
  'board.fold': 'Recolher {{stage}}',
  'board.select-all': 'Selecionar todos em {{stage}}',
  'board.search': 'Buscar',
  'board.assignee': 'Responsável',
  'board.type': 'Tipo de documento',
  'board.any-type': 'Todos os tipos',
  'board.anyone': 'Qualquer pessoa',

  'drag.instructions':
    'Pressione Espaço para pegar o documento, as setas para a esquerda e para a direita para escolher uma etapa e Espaço para soltá-lo. Esc cancela.',
  'drag.picked': 'Você pegou {{title}}.',
  'drag.over': 'Sobre {{stage}}. {{refusal}}',
  'drag.dropped': 'Solto em {{stage}}.',
  'drag.cancelled': 'Nada foi movido.',

  'selection.count_one': '{{count}} selecionado',
  'selection.count_other': '{{count}} selecionados',
  'selection.move': 'Mover…',
  'selection.assign': 'Atribuir…',
  'selection.deadline': 'Prazo…',
  'selection.deadline-title': 'Definir um prazo para os documentos selecionados',
  'selection.approve': 'Aprovar…',
  'selection.approve-title': 'Aprovar os documentos selecionados',
  'selection.approve-hint':
    'Você aprova cada documento como ele estava quando você o selecionou ou leu as alterações pela última vez. Um documento que tenha mudado desde então não é aprovado.',
  'selection.approve-confirm': 'Aprovar',
  'selection.publish': 'Publicar…',
  'selection.publish-title': 'Publicar os documentos selecionados',
  'selection.publish-hint':
    'Cada documento vai ao ar se tiver concluído o fluxo de trabalho e não tiver erros de validação.',
  'selection.publish-confirm': 'Publicar',
  'selection.clear': 'Limpar',
  'selection.move-title': 'Mover os documentos selecionados',
  'selection.assign-title': 'Atribuir os documentos selecionados',
  'selection.move-confirm': 'Mover',
  'selection.assign-confirm': 'Atribuir',
  'selection.new-round':
    'Se você mover um documento aprovado de volta, ele precisará ser aprovado de novo.',
  'selection.to': 'Mover para',
  'selection.role': 'Função',
  'selection.person': 'Pessoa',

  'field.definition.title.title': 'Título',
  'field.definition.slug.title': 'Slug',
  'field.definition.documentType.title': 'Tipos de documento',
  'field.definition.documentType.description':
    'Quando você publicar este fluxo de trabalho, os documentos desses tipos passarão a segui-lo.',
  'field.definition.additionalTypes.title': 'Mais tipos de documento',
  'field.definition.description.title': 'Descrição',
  'field.definition.roles.title': 'Funções',
  'field.definition.roles.description':
    'Quem participa, como Autor ou Revisor. As etapas e as tarefas usam estas funções.',
  'field.definition.stages.title': 'Etapas',
  'field.definition.stages.description':
    'Os passos que um documento percorre, em ordem. Ele começa no primeiro.',
  'field.definition.offRamps.title': 'Etapas laterais',
  'field.definition.offRamps.description':
    'Onde um documento pode ser deixado de lado, como Em espera ou Engavetado.',
  'field.definition.reviewEdits.title': 'Revisar edições',
  'field.definition.reviewEdits.description':
    'Se um documento for editado depois da revisão, ele precisa ser revisado de novo.',
  'field.definition.keepRecord.title': 'Manter um registro privado',
  'field.definition.keepRecord.description':
    'Os motivos ficam fora do documento publicado, e a Trilha de auditoria é mantida quando um documento é descartado ou excluído.',
  'field.definition.trimTrail.title': 'Manter leve a página publicada',
  'field.definition.trimTrail.description':
    'As rodadas anteriores ficam só no registro privado, para que o seu site não as baixe.',
  'field.definition.ignoreFields.title': 'Campos que não precisam de revisão',
  'field.definition.ignoreFields.description':
    'Estes campos podem ser editados depois de uma aprovação, e ela continua valendo.',
  'field.definition.bypassRoles.title': 'Quem pode publicar sem revisão',
  'field.definition.bypassRoles.description':
    'É preciso informar um motivo, e uma segunda pessoa examina o documento depois. Se você não escolher nenhuma função, ninguém pode.',
  'field.definition.unpublishRoles.title': 'Quem pode despublicar',
  'field.definition.unpublishRoles.description':
    'Os demais precisam pedir a essas pessoas. Se você não escolher nenhuma função, quem pode publicar também pode despublicar.',
  'field.definition.forwardOnly.title': 'Somente avançar',
  'field.definition.forwardOnly.description':
    'Um documento só pode voltar quando alguém solicita alterações.',
  'field.definition.filter.title': 'Filtro',
  'field.definition.filter.description':
    'Use este fluxo de trabalho só para alguns documentos dos tipos dele. Os demais seguem outro fluxo, ou nenhum.',
  'field.definition.priority.title': 'Prioridade',
  'field.definition.priority.description':
    'Se vários fluxos de trabalho se aplicarem a um documento, ele segue o de número mais alto.',
  'field.definition.workingDays.title': 'Dias úteis',
  'field.definition.workingDays.description':
    'Só estes dias são contados, e só neles são enviados lembretes. Sem eles, todos os dias contam.',
  'field.definition.reviewEveryDays.title': 'Dias entre as conferências de uma página publicada',
  'field.definition.reviewEveryDays.description':
    'Passado esse tempo desde a aprovação de uma página, os responsáveis por ela são consultados para saber se continua correta.',
  'field.definition.ownerRoles.title': 'Quem responde por uma página publicada',
  'field.definition.ownerRoles.description':
    'A consulta vai para quem tem uma destas funções atribuída na página ou, se não houver ninguém, para todos que têm uma delas.',

  'field.place.label.title': 'Nome',
  'field.place.slug.title': 'Slug',
  'field.place.slug.description': 'O documento armazena este valor como status.',
  'field.place.enablePublishing.title': 'Permitir publicação',
  'field.place.enablePublishing.description': 'Um documento pode ser publicado enquanto está aqui.',
  'field.place.autoPublish.title': 'Publicar automaticamente',
  'field.place.autoPublish.description':
    'O servidor de fluxos de trabalho publica um documento quando ele chega aqui.',
  'field.place.icon.title': 'Ícone',
  'field.place.color.title': 'Cor',
  'field.place.stageCriteria.title': 'Orientações',
  'field.place.stageCriteria.description':
    'As pessoas leem isto antes de confirmar que querem mover um documento para cá.',
  'field.place.dueInDays.title': 'Dias permitidos',
  'field.place.dueInDays.description':
    'Um documento fica atrasado depois desse número de dias na etapa.',
  'field.place.allowedRoles.title': 'Quem pode mover um documento para cá',
  'field.place.allowedRoles.description':
    'Se você não escolher nenhuma função, vale qualquer pessoa que possa editar o documento.',
  'field.place.requireValid.title': 'Exigir um documento válido',
  'field.place.requireValid.description':
    'Um documento com erros de validação não pode ser movido para cá.',
  'field.place.condition.title': 'Necessária só quando',
  'field.place.condition.description': 'Os outros documentos pulam esta etapa.',
  'field.place.onlyWhenChanged.title': 'Necessária quando estes campos mudam',
  'field.place.onlyWhenChanged.description':
    'Um documento pula esta etapa, a menos que um destes campos seja diferente da versão publicada ou que ele atenda às condições acima.',
  'field.place.taskTemplates.title': 'Tarefas',
  'field.place.taskTemplates.description':
    'Estas tarefas são criadas sempre que um documento entra na etapa.',
  'field.place.enableCompletionGating.title': 'Exigir as tarefas',
  'field.place.enableCompletionGating.description':
    'Um documento não pode avançar nem ser publicado enquanto houver uma tarefa obrigatória em aberto.',
  'field.place.requireResolvedComments.title': 'Exigir comentários resolvidos',
  'field.place.requireResolvedComments.description':
    'Um documento não pode avançar nem ser publicado enquanto houver um comentário em aberto em um dos campos dele.',
  'field.place.gatingOverrideRoles.title': 'Quem pode dispensar',
  'field.place.gatingOverrideRoles.description':
    'Essas pessoas podem avançar um documento com tarefas ou comentários em aberto, informando um motivo. Se você não escolher nenhuma função, ninguém pode.',
  'field.place.requiredApprovals.title': 'Aprovações necessárias',
  'field.place.requiredApprovals.description':
    'O número de pessoas diferentes que precisam aprovar.',
  'field.place.approverRoles.title': 'Quem pode aprovar',
  'field.place.approverRoles.description':
    'Se você não escolher nenhuma função, vale qualquer pessoa que possa editar o documento.',
  'field.place.approvalFromEach.title': 'Uma de cada função',
  'field.place.approvalFromEach.description':
    'Uma pessoa diferente precisa aprovar para cada função escolhida acima.',
  'field.place.confirmEdits.title': 'Confirmar edições',
  'field.place.confirmEdits.description':
    'Se outra pessoa editar o documento aqui, quem o enviou precisa confirmar as edições.',
  'field.place.lockEditing.title': 'Bloquear a edição',
  'field.place.lockEditing.description': 'Um documento não pode ser editado enquanto está aqui.',
  'field.place.editorRoles.title': 'Quem ainda pode editar',
  'field.place.editorRoles.description': 'Se você não escolher nenhuma função, ninguém pode.',
  'field.place.allowSelfApproval.title': 'Permitir autoaprovação',
  'field.place.allowSelfApproval.description': 'Quem enviou um documento também pode aprová-lo.',
  'field.place.allowLaterEdits.title': 'Permitir edições posteriores',
  'field.place.allowLaterEdits.description':
    'As aprovações dadas aqui continuam valendo quando o documento é editado em uma etapa posterior.',
  'field.place.enableNotifications.title': 'Enviar notificações',
  'field.place.enableNotifications.description':
    'As mensagens só são enviadas enquanto o servidor de fluxos de trabalho está em execução.',
  'field.place.notifyUserTypes.title': 'Quem é notificado',
  'field.place.notifyUserTypes.description':
    'Se você não escolher nenhuma função, todas as pessoas atribuídas ao documento são notificadas.',
  'field.place.escalateTo.title': 'Escalar para',
  'field.place.escalateTo.description':
    'Estas funções também são notificadas quando um documento está atrasado ou não resta ninguém que possa aprová-lo.',
  'field.place.tone.title': 'Cor',
  'field.place.unpublishOnEntry.title': 'Despublicar ao entrar',
  'field.place.unpublishOnEntry.description':
    'Um documento publicado é despublicado quando é movido para cá.',
  'field.place.completionCriteria.title': 'Critérios de conclusão',

  'field.offRamp.allowedRoles.description':
    'Só essas pessoas podem tirá-lo daqui depois. Se você não escolher nenhuma função, vale qualquer pessoa que possa editar o documento.',
  'field.role.label.title': 'Nome',
  'field.role.slug.title': 'Slug',
  'field.role.slug.description':
    'As etapas e as atribuições se referem à função pelo slug, por isso evite alterá-lo.',
  'field.role.description.title': 'Descrição',
  'field.role.projectRoles.title': 'Funções do projeto',
  'field.role.projectRoles.description':
    'Quem tem uma destas funções no projeto do Sanity tem esta função.',
  'field.role.members.title': 'Membros',
  'field.role.members.description':
    'Estas pessoas também têm esta função, seja qual for a função delas no projeto.',
  'field.role.approveByLink.title': 'Aprovar por link',
  'field.role.approveByLink.description':
    'Quem tem esta função pode aprovar a partir de um e-mail, sem fazer login.',
  'field.role.guests.title': 'Convidados',
  'field.role.guests.description':
    'Pessoas sem conta no Sanity. Em um dataset público, qualquer um pode ler os endereços delas.',
  'field.role.email.title': 'Caixa de entrada compartilhada',
  'field.role.email.description':
    'Os e-mails para esta função vão para este endereço, e não para cada membro.',
  'field.role.attribute.title': 'Atributo de usuário',
  'field.role.attribute.description': 'Quem tem este atributo no Sanity tem esta função.',
  'field.task.title.title': 'Título',
  'field.task.description.title': 'Descrição',
  'field.task.assigneeRole.title': 'Responsável',
  'field.task.assigneeRole.description':
    'A tarefa vai para quem estiver atribuído ao documento nesta função.',
  'field.task.dueInDays.title': 'Prazo em dias',
  'field.task.required.title': 'Obrigatória',
  'field.assignment.assignmentType.title': 'Função',
  'field.assignment.userId.title': 'Pessoa',
  'field.guest.name.title': 'Nome',
  'field.guest.email.title': 'E-mail',
  'field.attribute.key.title': 'Chave',
  'field.attribute.value.title': 'Valor',
  'field.workingDays.timeZone.title': 'Fuso horário',
  'field.workingDays.weekdays.title': 'Dias da semana',
  'field.workingDays.holidays.title': 'Feriados',
  'field.tracker.statuses.title': 'Histórico de status',
  'publish.without-parts':
    'Este documento foi revisado junto com suas partes, e esta ação não publica nenhuma delas. Se elas ainda não estiverem no ar, escolha “Publicar com as partes” no topo do formulário.',
  'inbox.stuck': 'Aguardando a aprovação de pessoas ausentes',
}
