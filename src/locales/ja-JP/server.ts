export default {
  'moved': '{{actor}}が「{{title}}」を「{{stage}}」に移動しました',
  'approval-needed': '「{{title}}」が承認待ちです（{{stage}}）',
  'confirmation-needed': '提出した「{{title}}」がその後編集されました。編集内容を確認してください',
  'confirmation-needed.escalated':
    '「{{title}}」は提出後に編集されましたが、提出者はプロジェクトを離れたか不在です。ほかの人が提出できるよう、修正を依頼してください',
  'approved': '{{actor}}が「{{title}}」を承認しました（{{stage}}）',
  'changes-requested': '{{actor}}が「{{title}}」の修正を依頼しました',
  'off-ramp': '{{actor}}が「{{title}}」を「{{stage}}」に移動しました',
  'override': '{{actor}}が未完了のタスクを残したまま「{{title}}」を強制通過させました',
  'override.comments': '{{actor}}が未解決のコメントを残したまま「{{title}}」を強制通過させました',
  'link-renewed': '「{{title}}」が編集されたため、新しいレビュー用リンクをお送りします',
  'with-parts': '関連パーツも一緒に進んでいます。',
  'missing-roles': 'まだ{{roles}}の承認が必要です。',
  'open-threads_other': '未解決のコメントが{{count}}件あります。',
  'assigned': '{{actor}}が「{{title}}」の{{role}}に{{assignee}}を割り当てました',
  'published': '{{actor}}が「{{title}}」を公開しました',
  'replaced':
    '{{actor}}が「{{title}}」を置き換えたため、「{{stage}}」に戻りました。もう一度レビューが必要です',
  'bypass':
    '{{actor}}が「{{title}}」をレビューなしで公開できるようにしました。内容を確認してください',
  'task-assigned': '「{{title}}」のタスクが割り当てられました（{{stage}}）',
  'publishing-needed': '「{{title}}」は承認済みです。どなたかが公開する必要があります',
  'approval-voided': '「{{title}}」は{{actor}}の承認後に編集されたため、その承認は無効になりました',
  'unpublishing-requested': '{{actor}}が「{{title}}」の公開取り消しを依頼しています',
  'unpublishing-declined': '{{actor}}が「{{title}}」の公開取り消しの依頼を却下しました',
  'unpublished': '{{actor}}が依頼どおり「{{title}}」の公開を取り消しました',
  'unpublished.anonymous': '依頼どおり「{{title}}」の公開が取り消されました',
  'escalated':
    '対応すべき人がプロジェクトを離れたか不在で、人数が足りないため、この通知をお送りしています。',
  'unverified_other': '公開中のドキュメント{{count}}件のレビューを検証できませんでした',
  'unverified.why':
    'いずれもインポートや復元などで監査証跡ごと取り込まれたため、誰がエントリを書き込んだのかをSanityの履歴で確認できません。想定どおりであれば、対応は不要です。',
  'quorum-lost_other':
    'ワークフロー「{{title}}」の「{{stage}}」には{{count}}件の承認が必要ですが、得られる承認は{{possible}}件です',
  'quorum-lost.roles':
    'ロールごとに別の人の承認が必要ですが、{{roles}}のロールを持つ人が足りません。',
  'publish-failed': '「{{title}}」を公開できませんでした',
  'review': 'レビューする',

  'review.intro': '{{reviewer}}様、このドキュメントの承認をお願いします（{{stage}}）。',
  'review.submitted-by': '提出者は{{name}}です。',
  'review.attachment': '添付：{{name}}',
  'review.preview': 'サイトで見る',
  'review.changes': '変更内容',
  'review.comments-unknown':
    'チームのコメントを数えられませんでした。未解決のものが残っている可能性があります。',
  'review.comments_other': 'チームの未解決のコメントが{{count}}件あります。',
  'review.new': '新しいドキュメント',
  'review.fingerprint':
    '回答は、この内容（フィンガープリント：{{fingerprint}}）に対してのみ有効です。',
  'review.takes-down': 'リリースが公開されると、このページはサイトに表示されなくなります。',
  'review.no-changes': 'レビューが必要な内容は、公開中のものと同じです。',
  'review.parts': '関連パーツ',
  'review.parts.hint':
    '以下は、このドキュメントと一緒にレビューに提出されました。回答は、チェックの付いた関連パーツにも適用されます。',
  'review.part.include': '「{{title}}」にも回答を適用する',
  'review.part.new': 'これは新しいドキュメントです。',
  'review.parts.unreviewed':
    'このドキュメントは、{{titles}}の未公開の内容も参照しています。そちらにはワークフローがないため誰もレビューせず、回答も適用されません。',
  'review.parts.changed':
    'このページを開いた後に関連パーツのいずれかが編集または移動されたため、何も変更されませんでした。もう一度内容をご確認ください。',
  'review.parts.failed': '「{{title}}」には回答が適用されませんでした。{{why}}',
  'review.reason': 'コメント、または修正が必要な点',
  'review.approve': '承認',
  'review.request-changes': '修正を依頼',
  'review.unreadable': '回答を読み取れなかったか、回答が長すぎます。もう一度お試しください。',
  'review.approved': '承認しました',
  'review.approved.more': 'ありがとうございました。このページは閉じてかまいません。',
  'review.changes-requested': '修正を依頼しました',
  'review.changes-requested.more': 'ドキュメントは、コメントとともに執筆者に差し戻されました。',
  'review.answered': 'すでに回答済みです',
  'review.answered.more': '新たな変更は行われていません。',
  'review.invalid': 'このリンクは無効です',
  'review.invalid.more':
    'メールからもう一度開き、リンク全体がコピーされていることをご確認ください。',
  'review.expired': 'このリンクは有効期限が切れています',
  'review.expired.more':
    '引き続き承認が必要な場合は、次のリマインダーで新しいリンクをお送りします。',
  'review.outdated': 'このリンクは最新ではありません',
  'review.outdated.more':
    'リンクの送信後に、ドキュメントが編集または移動されました。何も変更されていません。引き続き承認が必要な場合は、新しいリンクをお送りします。',
  'review.not-allowed': 'このドキュメントはレビューできません',
  'review.not-allowed.more':
    'リンクの送信後に、あなたのロールが変更されました。何も変更されていません。',
  'review.failed': '処理に失敗しました',
  'review.failed.more': 'しばらくしてからリンクをもう一度開き、回答が届いているかご確認ください。',

  'many_other': 'ワークフローの更新が{{count}}件あります',
  'many.violations_other': '監視機能が{{count}}件のドキュメントで問題を検出しました',
  'violation.record-lost': '「{{title}}」の履歴の一部が失われました',
  'violation.taken-down': '許可されていない人が「{{title}}」の公開を取り消しました',
  'violation': '「{{title}}」がワークフローを通過せずに公開されています',
  'violation.self-approval': 'このドキュメントを提出したのは本人です。',
  'violation.entry': '{{time}}の{{user}}名義のエントリはルールに違反しています：{{refusal}}',
  'violation.wrong-stage': '公開中ですが、公開を許可していないステージ「{{stage}}」にあります。',
  'reminder_other': '対応待ちのドキュメントが{{count}}件あります',

  'reminder.item_other': '「{{title}}」は{{count}}日間、対応待ちです（{{stage}}）',
  'reminder.overdue_other':
    '「{{title}}」は期日を過ぎており、{{count}}日間、対応待ちです（{{stage}}）',
  'reminder.confirmation_other': '「{{title}}」は{{count}}日間、編集内容の確認待ちです',
  'reminder.changes_other': '「{{title}}」は{{count}}日間、依頼された修正の対応待ちです',
  'reminder.unpublishing_other': '「{{title}}」の公開取り消しの依頼は{{count}}日間、回答待ちです',
  'reminder.second-look_other':
    '「{{title}}」はレビューが省略され、{{count}}日間、事後確認待ちです',
  'reminder.restart_other':
    '「{{title}}」はステージ「{{stage}}」がなくなったため、{{count}}日間、やり直し待ちです',
  'reminder.check_other':
    '「{{title}}」は{{count}}日間点検されていません。内容が今も正しいかご確認ください',
  'reminder.deadline': '「{{title}}」はまだ公開されていません（{{stage}}）',
  'reminder.deadline-near': '{{item}}。公開期限は{{day}}です',
  'reminder.deadline-missed': '{{item}}。公開期限の{{day}}を過ぎています',
  'reminder.today': '「{{title}}」は対応待ちになってから1日未満です（{{stage}}）',
  'reminder.escalated': '{{item}}。対応すべき人がプロジェクトを離れたか不在で、人数が足りません',
  'reminder.and': '{{item}}。{{more}}',
  'reminder.more_other': 'ほかにも{{count}}件のドキュメントが対応待ちです。',

  'open': 'Studioで開く',
  'recipients': '宛先：{{names}}',
}
