export default {
  'refusal.stage-not-publishable':
    'Não é possível publicar: o documento precisa chegar à etapa {{stages}}. No momento, ele está na etapa {{stage}}.',
  'refusal.no-publishable-stage':
    'Não é possível publicar: o documento precisa chegar a uma etapa que permita a publicação, e o fluxo de trabalho dele não tem nenhuma.',
  'refusal.stranded':
    'Este documento está na etapa “{{slug}}”, que não existe no fluxo de trabalho dele. Reinicie o documento para continuar.',
  'refusal.damaged-field':
    'O campo “{{field}}” deste documento está corrompido: ele precisa ser uma lista. Peça a um desenvolvedor que o repare ou remova.',
  'refusal.other-workflow':
    'Não é possível publicar: o documento precisa chegar ao fim do fluxo de trabalho “{{title}}”, que agora se aplica a ele.',
  'refusal.never-signed-off':
    'Este conteúdo ainda não passou por revisão. Envie-o para revisão antes de publicar.',
  'refusal.changed-since-approval':
    'Este documento foi alterado depois da aprovação. Ele precisa ser revisado de novo antes de ser publicado.',
  'refusal.changed-fields':
    'As alterações estão em {{fields}}. Se uma ação de publicação preenche um campo por conta própria, inclua esse campo em “Campos que não precisam de revisão” (ignoreFields), no fluxo de trabalho.',
  'refusal.role-to-enter':
    'Só quem tem a função {{roles}} pode mover um documento para a etapa {{stage}}.',
  'refusal.role-to-leave':
    'Só quem tem a função {{roles}} pode tirar um documento da etapa {{stage}}.',
  'refusal.approvals-missing_one': 'A etapa {{stage}} ainda precisa de {{count}} aprovação.',
  'refusal.approvals-missing_other': 'A etapa {{stage}} ainda precisa de {{count}} aprovações.',
  'refusal.roles-missing': 'A etapa {{stage}} ainda precisa da aprovação de {{roles}}.',
  'refusal.self-approval': 'Você enviou este documento, por isso outra pessoa precisa revisá-lo.',
  'refusal.not-named':
    'Um robô ou convidado só pode revisar na etapa {{stage}} se constar em uma das funções dela.',
  'refusal.role-to-review': 'Só quem tem a função {{roles}} pode revisar na etapa {{stage}}.',
  'refusal.edits-unconfirmed':
    'Este documento foi editado depois do envio. Quem o enviou precisa confirmar as edições antes que ele saia da etapa {{stage}}.',
  'refusal.submitter-confirms': 'Só quem enviou este documento pode confirmar as edições.',
  'refusal.stage-missed':
    'Não é possível publicar: antes, o documento precisa passar pela etapa {{stage}}, que foi pulada e agora se aplica a ele.',
  'refusal.stage-owed':
    'Este documento foi alterado depois de passar pela etapa {{stage}}, por isso precisa voltar para ela.',
  'refusal.approvals-void':
    'Este conteúdo não foi aprovado na etapa {{stage}}, por isso precisa voltar para ela.',
  'refusal.not-admitted':
    'Alguém com a função {{roles}} ainda precisa mover este conteúdo para a etapa {{stage}}.',
  'refusal.invalid-document':
    'Corrija os erros de validação antes de mover para a etapa {{stage}}.',
  'refusal.tasks-open_one':
    'A etapa {{stage}} tem {{count}} tarefa obrigatória que ainda não foi concluída.',
  'refusal.tasks-open_other':
    'A etapa {{stage}} tem {{count}} tarefas obrigatórias que ainda não foram concluídas.',
  'refusal.tasks-unavailable':
    'Não foi possível ler as tarefas da etapa {{stage}}, por isso elas não contam como concluídas.',
  'refusal.tasks-withheld':
    'Você não tem permissão para ler as tarefas da etapa {{stage}}. Peça a um administrador que conceda a permissão {{grant}} à sua função.',
  'refusal.role-to-override':
    'Só quem tem a função {{roles}} pode dispensar as tarefas em aberto da etapa {{stage}}.',
  'refusal.no-override': 'Ninguém pode dispensar as tarefas em aberto da etapa {{stage}}.',
  'refusal.comments-open_one':
    'Ainda há {{count}} comentário em aberto. Ele precisa ser resolvido antes que o documento saia da etapa {{stage}}.',
  'refusal.comments-open_other':
    'Ainda há {{count}} comentários em aberto. Eles precisam ser resolvidos antes que o documento saia da etapa {{stage}}.',
  'refusal.role-to-pass-comments':
    'Só quem tem a função {{roles}} pode dispensar os comentários em aberto na etapa {{stage}}.',
  'refusal.comments-unavailable':
    'A etapa {{stage}} exige que os comentários estejam resolvidos, e não foi possível lê-los.',
  'refusal.comments-off':
    'A etapa {{stage}} exige que os comentários estejam resolvidos, mas eles estão desativados. Peça a um administrador que os ative ou altere o fluxo de trabalho.',
  'refusal.comments-elsewhere':
    'A etapa {{stage}} exige que os comentários estejam resolvidos, mas este Studio os guarda onde o fluxo de trabalho não consegue lê-los (beta.comments.v2).',
  'refusal.request-open':
    'Alguém solicitou a despublicação deste documento, e o descarte apagaria essa solicitação. Antes, alguém com a função {{roles}} precisa responder a ela.',
  'refusal.role-to-unpublish':
    'Só quem tem a função {{roles}} pode tirar um documento do ar. Escolha “Solicitar despublicação” para fazer o pedido.',
  'refusal.locked':
    'A edição está bloqueada na etapa {{stage}}, por isso este conteúdo não pode ser alterado nem descartado.',
  'refusal.live-changed':
    'O documento publicado foi alterado depois que o trabalho nesta cópia começou. Publicar sobrescreveria as alterações dele em {{fields}}.',
  'refusal.live-would-be-lost':
    'O documento publicado tem alterações que faltam no rascunho ou na versão, e elas se perderiam com a despublicação. Descarte essa cópia antes ou escolha “Sobrescrever”.',
  'refusal.live-trail-changed_one':
    'O documento publicado tem {{count}} entrada da Trilha de auditoria que falta nesta cópia. Ela se perderia com a publicação.',
  'refusal.live-trail-changed_other':
    'O documento publicado tem {{count}} entradas da Trilha de auditoria que faltam nesta cópia. Elas se perderiam com a publicação.',
  'refusal.no-workflow':
    'Nenhum fluxo de trabalho publicado se aplica a este documento do tipo “{{type}}”.',
  'refusal.invalid-definition': 'Não é possível usar o fluxo de trabalho “{{title}}”: {{problem}}.',
  'refusal.invalid-filter': 'Não é possível avaliar o filtro do fluxo de trabalho “{{title}}”.',
  'refusal.competing-definitions':
    'Os fluxos de trabalho “{{first}}” e “{{second}}” se aplicam a este documento ao mesmo tempo. Dê uma prioridade maior a um deles.',
  'refusal.definitions-unavailable':
    'Não foi possível carregar os fluxos de trabalho, por isso não é possível mover nem publicar por enquanto: {{error}}',
  'refusal.definition-withheld':
    'Você não tem permissão para ler o fluxo de trabalho deste documento, por isso ele não pode ser publicado.',
  'refusal.mistyped-type':
    'O fluxo de trabalho “{{title}}” é para o tipo “{{given}}”, que provavelmente deveria ser “{{type}}”. Corrija o tipo de documento dele.',
  'refusal.studio-changed':
    'As ações do fluxo de trabalho estão desativadas, porque o Studio é mais recente que o plugin de fluxos de trabalho. Peça a um desenvolvedor que atualize o sanity-plugin-workflows.',
  'refusal.unknown-request':
    'Este Studio pediu algo que o plugin de fluxos de trabalho ainda não conhece, por isso nada foi alterado. Peça a um desenvolvedor que atualize o sanity-plugin-workflows.',
  'refusal.variant':
    'Uma variante não pode passar por um fluxo de trabalho, por isso não pode ser publicada enquanto o tipo dela tiver um.',
  'refusal.proposal':
    'Estas alterações são apenas uma proposta. Aceite-as em um rascunho ou release para que sejam revisadas.',
  'refusal.unknown-task': 'A checklist da etapa {{stage}} não tem o item “{{task}}”.',
  'refusal.unknown-role': 'Este fluxo de trabalho não tem a função “{{role}}”.',
  'refusal.unknown-stage': 'Este fluxo de trabalho não tem etapa nem etapa lateral “{{slug}}”.',
  'refusal.already-there': 'O documento já está na etapa {{stage}}.',
  'refusal.already-approved': 'Você já aprovou este conteúdo.',
  'refusal.nothing-to-do': 'Não há nada a alterar.',
  'refusal.forward-only':
    'Este fluxo de trabalho só avança, por isso o documento não pode voltar para uma etapa anterior.',
  'refusal.reason-required': 'É obrigatório informar um motivo.',
  'refusal.bad-link': 'Um anexo precisa ser um link http ou https de no máximo {{max}} caracteres.',
  'refusal.reason-too-long':
    'Um motivo ou uma observação pode ter no máximo {{max}} caracteres, e este texto tem {{length}}.',
  'refusal.jump-refused':
    'Este documento foi alterado depois da aprovação, por isso não pode voltar direto para a etapa {{stage}}. Ele precisa passar de novo pelas etapas anteriores.',
  'refusal.return-first':
    'Da etapa lateral {{offRamp}}, este documento só pode voltar para a etapa {{stage}} ou para uma anterior.',
  'refusal.no-review-here': '{{stage}} não é uma etapa em que documentos são revisados.',
  'refusal.not-earlier': 'Um documento só pode ser devolvido para uma etapa anterior a {{stage}}.',
  'refusal.role-to-bypass':
    'Só quem tem a função {{roles}} pode publicar sem revisão ou migrar conteúdo.',
  'refusal.no-bypass':
    'Neste fluxo de trabalho, ninguém pode publicar sem revisão nem migrar conteúdo.',
  'refusal.second-person':
    'Você não pode marcar isto como visto. Isso cabe a um aprovador que não tenha feito a publicação.',
  'refusal.not-live': 'Este documento não está publicado.',
  'refusal.already-asked': 'A despublicação já foi solicitada.',
  'refusal.no-restart': 'Este documento não precisa ser reiniciado.',
  'refusal.taken-down':
    '{{user}} tirou o documento do ar em {{time}}, o que só é permitido a quem tem a função {{roles}}.',
  'refusal.invalid-date': '“{{value}}” não é uma data. Escreva ano, mês e dia, como em 2027-03-14.',
  'refusal.date-passed': 'Esse dia, {{value}}, já passou.',
  'refusal.unknown-zone': '“{{value}}” não é um fuso horário. Use um nome como Europe/Oslo.',
  'refusal.unfit-deputy':
    'Escolha como substituto outra pessoa, que seja membro do projeto e possa editar.',
  'refusal.no-page-checks': 'Este fluxo de trabalho não prevê a conferência de páginas publicadas.',
  'refusal.role-to-check':
    'Só quem tem a função {{roles}} pode declarar que esta página continua correta.',
  'refusal.record-deleted':
    '{{user}} excluiu o registro privado do documento em {{time}}. Execute “npx sanity-plugin-workflows doctor --mend” logo, enquanto ele ainda está no histórico do Sanity.',
  'refusal.record-shortened_one':
    '{{user}} removeu {{count}} entrada do registro privado do documento em {{time}}. Execute “npx sanity-plugin-workflows doctor --mend” logo, enquanto ela ainda está no histórico do Sanity.',
  'refusal.record-shortened_other':
    '{{user}} removeu {{count}} entradas do registro privado do documento em {{time}}. Execute “npx sanity-plugin-workflows doctor --mend” logo, enquanto elas ainda estão no histórico do Sanity.',
  'refusal.record-incomplete':
    'Faltam rodadas anteriores no registro privado do documento, e o histórico do Sanity não mostra por quê. Elas podem ser importadas de um backup.',
  'refusal.forged': 'Uma entrada em nome de {{named}} foi gravada por {{author}}.',
  'refusal.tampered': '{{author}} alterou, reordenou ou removeu entradas em {{time}}.',
  'refusal.not-verified':
    'Não foi possível verificar a revisão, porque o histórico do Sanity não a mostra por inteiro. Inicie uma nova rodada.',
  'refusal.wound-back':
    'Este rascunho é um estado anterior de outro que foi devolvido ou descartado. Inicie uma nova rodada.',
  'refusal.not-by-the-rules':
    'A entrada de {{time}} na Trilha de auditoria não corresponde às regras e funções que o servidor conhece, por isso não foi possível verificá-la. Inicie uma nova rodada.',
  'refusal.not-reviewed':
    'A publicação automática exige a opção “Revisar edições” no fluxo de trabalho.',
  'refusal.was-taken-down':
    'Este documento foi tirado do ar depois da aprovação. Inicie uma nova rodada, ou abra o documento e publique-o manualmente.',
  'refusal.other-workflow-live':
    'O documento publicado segue o fluxo de trabalho “{{title}}”, por isso este precisa ser publicado por alguém com permissão para publicar.',
  'refusal.other-type': 'O documento publicado com este ID é de outro tipo.',
  'refusal.unrecorded-status':
    'A Trilha de auditoria não mostra que alguém tenha movido este documento para a etapa {{stage}}.',
  'refusal.not-found': 'Não existe documento desse tipo com o ID “{{id}}”.',
  'refusal.in-release': 'Esta versão vai ao ar junto com o release dela.',
  'refusal.invalid-to-publish': 'Corrija os erros de validação antes de publicar.',
  'refusal.no-draft': 'Não há rascunho para publicar.',
  'refusal.marked-to-unpublish':
    'Esta cópia está marcada para despublicar a página, por isso não pode ser publicada. Descarte-a ou peça a um desenvolvedor que remova a marca (_system.delete).',
  'refusal.edited-and-published':
    'Esta edição não pode ser salva e publicada de uma só vez, porque ninguém a revisou.',
  'refusal.changed-meanwhile':
    'O conteúdo mudou durante a sua ação. Leia-o de novo antes de continuar.',
  'refusal.document-too-large': 'O documento é grande demais para ser salvo.',
  'refusal.moved-meanwhile':
    'Nesse meio-tempo, o documento foi movido para a etapa {{stage}}, por isso nada foi alterado.',
  'refusal.busy':
    'O documento continuou mudando durante o salvamento, por isso nada foi salvo. Tente de novo.',
  'refusal.still-referenced':
    'Outros documentos fazem referência a este, por isso ele não pode ser despublicado. Nada foi alterado.',
  'refusal.refers-to-unpublished':
    'Este documento faz referência a outro que não está publicado. Publique o outro primeiro.',
  'refusal.waits-for-part':
    'Este documento será publicado junto com “{{title}}”, que ainda não está pronto.',
  'refusal.too-many-parts':
    'Uma página pode levar no máximo {{max}} partes, e esta tem mais. Publique algumas delas antes ou use um release.',
  'refusal.forbidden': 'Você não tem permissão para fazer esta alteração.',
  'refusal.record-forbidden':
    'Nada foi alterado, porque não é possível gravar o registro privado. Sua função precisa das permissões create e update em rascunhos do tipo “{{type}}”.',
  'refusal.record-withheld':
    'Não é possível ler o registro privado. Sua função precisa da permissão read em rascunhos do tipo “{{type}}”.',
  'refusal.missing-grant':
    'Você não tem permissão para fazer isso. Peça a um administrador que conceda a permissão {{grant}} à sua função.',
  'refusal.signed-out': 'Sua sessão expirou. Entre novamente e tente de novo.',

  'change.added': 'Adicionado',
  'change.removed': 'Removido',
  'change.moved': 'Movido da posição {{position}} para cá',
  'change.item': 'Item {{position}}',
  'change.unchanged_one': 'Mais {{count}} item não foi alterado',
  'change.unchanged_other': 'Mais {{count}} itens não foram alterados',
  'change.internal': 'O texto é o mesmo de antes. Só mudou a forma como ele é armazenado.',
  'change.true': 'Sim',
  'change.false': 'Não',
  'change.no-value': 'Sem valor',
  'change.no-text': 'Sem texto',
  'change.no-items': 'Sem itens',
  'change.no-fields': 'Sem campos',
  'change.no-type': 'Sem tipo',
  'change.no-words': 'Um parágrafo vazio',
  'change.was': 'Antes: {{format}}',
  'change.style.normal': 'texto normal',
  'change.style.heading': 'título {{level}}',
  'change.style.blockquote': 'citação',
  'change.list.bullet': '{{style}}, em uma lista com marcadores, no nível {{level}}',
  'change.list.number': '{{style}}, em uma lista numerada, no nível {{level}}',
  'change.list.other': '{{style}}, em uma lista “{{list}}”, no nível {{level}}',
  'change.struck-out': 'tachado',
  'change.before': 'Antes',
  'change.after': 'Agora',
  'change.picture': 'Imagem',
  'change.crop': 'O recorte mudou',
  'change.hotspot': 'O ponto focal mudou',
  'change.crop.new': 'Está recortada',
  'change.hotspot.new': 'Tem um ponto focal',
  'change.missing': 'não encontrado neste dataset',
  'change.field.href': 'Endereço',
  'change.field.alt': 'Texto alternativo',
  'change.field.type': 'Tipo',
  'change.field.key': 'Chave',
  'change.field.ref': 'Faz referência a',
  'change.field.markDefs': 'Links e anotações',
}
