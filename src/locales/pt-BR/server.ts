export default {
  'moved': '{{actor}} moveu “{{title}}” para {{stage}}',
  'approval-needed': '“{{title}}” aguarda aprovação ({{stage}})',
  'confirmation-needed':
    '“{{title}}” recebeu edições depois do seu envio e precisa da sua confirmação',
  'confirmation-needed.escalated':
    '“{{title}}” recebeu edições depois do envio, e quem o enviou saiu do projeto ou está ausente. Solicite alterações, para que outra pessoa possa enviá-lo',
  'approved': '{{actor}} aprovou “{{title}}” ({{stage}})',
  'changes-requested': '{{actor}} solicitou alterações em “{{title}}”',
  'off-ramp': '{{actor}} moveu “{{title}}” para {{stage}}',
  'override': '{{actor}} dispensou as tarefas em aberto de “{{title}}”',
  'override.comments': '{{actor}} dispensou os comentários em aberto de “{{title}}”',
  'link-renewed': '“{{title}}” recebeu edições, por isso aqui está um novo link para a revisão',
  'with-parts': 'As partes dele foram junto.',
  'missing-roles': 'Ainda falta a aprovação de {{roles}}.',
  'open-threads_one': 'O documento ainda tem {{count}} comentário em aberto.',
  'open-threads_other': 'O documento ainda tem {{count}} comentários em aberto.',
  'assigned': '{{actor}} atribuiu a função {{role}} a {{assignee}} em “{{title}}”',
  'published': '{{actor}} publicou “{{title}}”',
  'replaced':
    '{{actor}} substituiu “{{title}}”, por isso o documento voltou para a etapa {{stage}} e precisa ser revisado de novo',
  'bypass': '{{actor}} deixou “{{title}}” ir ao ar sem revisão. Examine o documento, por favor',
  'task-assigned': 'Você tem uma tarefa em “{{title}}” ({{stage}})',
  'publishing-needed': 'O documento “{{title}}” foi aprovado e precisa que alguém o publique',
  'approval-voided':
    '“{{title}}” recebeu edições depois da aprovação de {{actor}}, por isso essa aprovação não vale mais',
  'unpublishing-requested': '{{actor}} solicita a despublicação de “{{title}}”',
  'unpublishing-declined': '{{actor}} recusou a despublicação de “{{title}}”',
  'unpublished': '{{actor}} despublicou “{{title}}”, conforme solicitado',
  'unpublished.anonymous': 'O documento “{{title}}” foi despublicado, conforme solicitado',
  'escalated':
    'Você está recebendo esta mensagem porque faltam pessoas entre as que deveriam cuidar do documento. Elas saíram do projeto ou estão ausentes.',
  'unverified_one': 'Não foi possível verificar a revisão de {{count}} documento publicado',
  'unverified_other': 'Não foi possível verificar as revisões de {{count}} documentos publicados',
  'unverified.why':
    'Cada documento já veio com a Trilha de auditoria, como em uma importação ou restauração, por isso o histórico do Sanity não mostra quem gravou as entradas. Se isso era esperado, não é preciso fazer nada.',
  'quorum-lost_one':
    'A etapa {{stage}} do fluxo de trabalho “{{title}}” precisa de {{count}} aprovação, e ninguém pode dá-la (aprovações possíveis: {{possible}})',
  'quorum-lost_other':
    'A etapa {{stage}} do fluxo de trabalho “{{title}}” precisa de {{count}} aprovações e só consegue obter {{possible}}',
  'quorum-lost.roles':
    'Cada função da etapa precisa de uma pessoa diferente, e não há pessoas suficientes com a função {{roles}}.',
  'publish-failed': 'Não foi possível publicar “{{title}}”',
  'review': 'Revisar',
  'open': 'Abrir no Studio',
  'recipients': 'Para: {{names}}',

  'review.intro': '{{reviewer}}, este documento aguarda a sua aprovação ({{stage}}).',
  'review.submitted-by': 'Enviado por {{name}}.',
  'review.attachment': 'Anexo: {{name}}',
  'review.preview': 'Ver no site',
  'review.changes': 'O que mudou',
  'review.comments-unknown':
    'Não foi possível contar os comentários da equipe, por isso ainda pode haver alguns em aberto.',
  'review.comments_one': 'A equipe tem {{count}} comentário que ainda não foi resolvido.',
  'review.comments_other': 'A equipe tem {{count}} comentários que ainda não foram resolvidos.',
  'review.new': 'Um documento novo',
  'review.fingerprint':
    'Sua resposta vale exatamente para este conteúdo, cuja impressão digital é {{fingerprint}}.',
  'review.takes-down': 'Isso tira a página do ar quando o release dela for publicado.',
  'review.no-changes': 'Nada do que precisa de revisão difere do que está publicado.',
  'review.parts': 'Partes do documento',
  'review.parts.hint':
    'Estas partes foram enviadas para revisão junto com o documento. Sua resposta também vale para cada parte marcada.',
  'review.part.include': 'Responder também sobre “{{title}}”',
  'review.part.new': 'Este é um documento novo.',
  'review.parts.unreviewed':
    'O documento também faz referência a conteúdo não publicado em {{titles}}. Esse conteúdo não tem fluxo de trabalho, por isso ninguém o revisa, e a sua resposta não vale para ele.',
  'review.parts.changed':
    'Uma das partes foi editada ou movida depois que você abriu esta página, por isso nada foi alterado. Leia a página de novo, por favor.',
  'review.parts.failed': 'Sua resposta não valeu para “{{title}}”. {{why}}',
  'review.reason': 'Comentário, ou o que precisa mudar',
  'review.approve': 'Aprovar',
  'review.request-changes': 'Solicitar alterações',
  'review.unreadable':
    'Não foi possível ler a sua resposta, ou ela era longa demais. Tente de novo.',
  'review.approved': 'Aprovado',
  'review.approved.more': 'Agradecemos. Você já pode fechar esta página.',
  'review.changes-requested': 'Alterações solicitadas',
  'review.changes-requested.more': 'O documento voltou para quem o escreveu, com o seu comentário.',
  'review.answered': 'Você já respondeu',
  'review.answered.more': 'Nada mais foi alterado.',
  'review.invalid': 'Este link não é válido',
  'review.invalid.more':
    'Abra-o de novo a partir do e-mail e verifique se ele foi copiado por inteiro.',
  'review.expired': 'Este link expirou',
  'review.expired.more':
    'Se o documento ainda precisar da sua aprovação, o próximo lembrete trará um novo link.',
  'review.outdated': 'Este link está desatualizado',
  'review.outdated.more':
    'O documento foi editado ou movido depois que o link foi enviado. Nada foi alterado. Se ele ainda precisar da sua aprovação, você receberá um novo link.',
  'review.not-allowed': 'Você não pode revisar este documento',
  'review.not-allowed.more':
    'Sua função mudou depois que este link foi enviado. Nada foi alterado.',
  'review.failed': 'Não deu certo',
  'review.failed.more': 'Abra o link de novo daqui a pouco para ver se a sua resposta chegou.',

  'many_one': '{{count}} atualização de fluxo de trabalho',
  'many_other': '{{count}} atualizações de fluxo de trabalho',
  'many.violations_one': 'O monitoramento encontrou um problema em {{count}} documento',
  'many.violations_other': 'O monitoramento encontrou problemas em {{count}} documentos',
  'violation.record-lost': 'Parte do histórico de “{{title}}” foi perdida',
  'violation.taken-down':
    'O documento “{{title}}” foi tirado do ar por alguém sem permissão para isso',
  'violation': '“{{title}}” está no ar sem ter concluído o fluxo de trabalho',
  'violation.self-approval': 'Essa mesma pessoa tinha enviado o documento.',
  'violation.entry': 'A entrada de {{time}} em nome de {{user}} viola as regras: {{refusal}}',
  'violation.wrong-stage':
    'O documento está no ar, mas na etapa {{stage}}, que não permite a publicação.',
  'reminder_one': '{{count}} documento espera por você',
  'reminder_other': '{{count}} documentos esperam por você',

  'reminder.item_one': '“{{title}}” aguarda há {{count}} dia ({{stage}})',
  'reminder.item_other': '“{{title}}” aguarda há {{count}} dias ({{stage}})',
  'reminder.overdue_one': '“{{title}}” está em atraso e aguarda há {{count}} dia ({{stage}})',
  'reminder.overdue_other': '“{{title}}” está em atraso e aguarda há {{count}} dias ({{stage}})',
  'reminder.confirmation_one': '“{{title}}” aguarda há {{count}} dia a confirmação das edições',
  'reminder.confirmation_other': '“{{title}}” aguarda há {{count}} dias a confirmação das edições',
  'reminder.changes_one': '“{{title}}” aguarda há {{count}} dia as alterações solicitadas',
  'reminder.changes_other': '“{{title}}” aguarda há {{count}} dias as alterações solicitadas',
  'reminder.unpublishing_one':
    'A solicitação para despublicar “{{title}}” aguarda resposta há {{count}} dia',
  'reminder.unpublishing_other':
    'A solicitação para despublicar “{{title}}” aguarda resposta há {{count}} dias',
  'reminder.second-look_one':
    'O documento “{{title}}” pulou a revisão e aguarda há {{count}} dia que alguém o examine',
  'reminder.second-look_other':
    'O documento “{{title}}” pulou a revisão e aguarda há {{count}} dias que alguém o examine',
  'reminder.restart_one':
    'O documento “{{title}}” aguarda há {{count}} dia para ser reiniciado, porque a etapa {{stage}} não existe mais',
  'reminder.restart_other':
    'O documento “{{title}}” aguarda há {{count}} dias para ser reiniciado, porque a etapa {{stage}} não existe mais',
  'reminder.check_one':
    'A página “{{title}}” não é conferida há {{count}} dia. Ela continua correta?',
  'reminder.check_other':
    'A página “{{title}}” não é conferida há {{count}} dias. Ela continua correta?',
  'reminder.deadline': 'O documento “{{title}}” ainda não foi publicado ({{stage}})',
  'reminder.deadline-near': '{{item}}. Deve estar no ar até {{day}}',
  'reminder.deadline-missed': '{{item}}. Deveria ter ido ao ar até {{day}}',
  'reminder.today': '“{{title}}” aguarda há menos de um dia ({{stage}})',
  'reminder.escalated':
    '{{item}}. Faltam pessoas entre as que deveriam cuidar do documento: elas saíram do projeto ou estão ausentes',
  'reminder.and': '{{item}}. {{more}}',
  'reminder.more_one': 'Há mais {{count}} documento aguardando.',
  'reminder.more_other': 'Há mais {{count}} documentos aguardando.',
}
