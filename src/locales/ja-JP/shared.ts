export default {
  'refusal.stage-not-publishable':
    '公開するには、ドキュメントを{{stages}}まで進める必要があります。現在のステージは「{{stage}}」です。',
  'refusal.no-publishable-stage':
    '公開するには公開を許可するステージまで進める必要がありますが、このワークフローにはそのようなステージがありません。',
  'refusal.stranded':
    'このドキュメントは、ワークフローに存在しないステージ「{{slug}}」にあります。続けるには、最初からやり直してください。',
  'refusal.damaged-field':
    'このドキュメントのフィールド「{{field}}」が破損しています。このフィールドはリストである必要があります。開発者に修復または削除を依頼してください。',
  'refusal.other-workflow':
    'このドキュメントには現在、ワークフロー「{{title}}」が適用されています。公開するには、その最後まで進める必要があります。',
  'refusal.never-signed-off':
    'この内容はまだレビューを受けていません。公開する前にレビューに提出してください。',
  'refusal.changed-since-approval':
    'このドキュメントは承認後に変更されています。公開するには、もう一度レビューを受ける必要があります。',
  'refusal.changed-fields':
    '変更箇所は{{fields}}です。公開アクションが自動で設定するフィールドは、ワークフローの「レビュー不要のフィールド」（ignoreFields）に追加してください。',
  'refusal.role-to-enter':
    'ドキュメントを「{{stage}}」に移動できるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.role-to-leave':
    'ドキュメントを「{{stage}}」から移動できるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.approvals-missing_other': '「{{stage}}」では、あと{{count}}件の承認が必要です。',
  'refusal.roles-missing': '「{{stage}}」では、まだ{{roles}}の承認が必要です。',
  'refusal.self-approval': '自分が提出したドキュメントは、ほかの人がレビューする必要があります。',
  'refusal.not-named':
    'ロボットやゲストがステージ「{{stage}}」でレビューできるのは、そのステージのロールで個別に指定されている場合だけです。',
  'refusal.role-to-review':
    'ステージ「{{stage}}」でレビューできるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.edits-unconfirmed':
    'このドキュメントは提出後に編集されています。「{{stage}}」から先に進めるには、提出者が編集内容を確認する必要があります。',
  'refusal.submitter-confirms':
    '編集内容を確認済みにできるのは、このドキュメントの提出者だけです。',
  'refusal.stage-missed':
    'スキップされたステージ「{{stage}}」が必要になりました。公開するには、先にこのステージを通過する必要があります。',
  'refusal.stage-owed':
    'このドキュメントは「{{stage}}」を通過した後に変更されたため、そのステージに戻す必要があります。',
  'refusal.approvals-void':
    'この内容はステージ「{{stage}}」で承認されていないため、そのステージに戻す必要があります。',
  'refusal.not-admitted':
    '{{roles}}のロールを持つ人が、この内容を「{{stage}}」に移動する必要があります。',
  'refusal.invalid-document':
    '「{{stage}}」に移動する前に、バリデーションエラーを修正してください。',
  'refusal.tasks-open_other': '「{{stage}}」には、未完了の必須タスクが{{count}}件あります。',
  'refusal.tasks-unavailable':
    '「{{stage}}」のタスクを読み取れなかったため、完了とは見なされません。',
  'refusal.tasks-withheld':
    '「{{stage}}」のタスクを読み取る権限がありません。自分のロールに{{grant}}権限を付与するよう、管理者に依頼してください。',
  'refusal.role-to-override':
    '「{{stage}}」の未完了タスクを残したまま強制通過できるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.no-override':
    '「{{stage}}」の未完了タスクを残したまま強制通過することは、誰にもできません。',
  'refusal.comments-open_other':
    '未解決のコメントが{{count}}件あります。ドキュメントを「{{stage}}」から先に進めるには、すべて解決する必要があります。',
  'refusal.role-to-pass-comments':
    'ステージ「{{stage}}」で未解決のコメントを残したまま強制通過できるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.comments-unavailable':
    '「{{stage}}」ではコメントの解決が必要ですが、コメントを読み取れませんでした。',
  'refusal.comments-off':
    '「{{stage}}」ではコメントの解決が必要ですが、コメント機能がオフになっています。コメント機能をオンにするか、ワークフローを変更するよう、管理者に依頼してください。',
  'refusal.comments-elsewhere':
    '「{{stage}}」ではコメントの解決が必要ですが、このStudioはワークフローから読み取れない場所にコメントを保存しています（beta.comments.v2）。',
  'refusal.request-open':
    'このドキュメントには公開取り消しの依頼があり、破棄するとその依頼も失われます。先に{{roles}}のロールを持つ人が依頼に回答する必要があります。',
  'refusal.role-to-unpublish':
    'ドキュメントの公開を取り消せるのは、{{roles}}のロールを持つ人だけです。「公開取り消しを依頼」から依頼してください。',
  'refusal.locked':
    'ステージ「{{stage}}」では編集がロックされているため、この内容は変更も破棄もできません。',
  'refusal.live-changed':
    'この版の作業を始めた後に、公開版が変更されています。公開すると、公開版の{{fields}}への変更が上書きされます。',
  'refusal.live-would-be-lost':
    '公開版にはドラフトまたはバージョンにない変更があり、公開を取り消すとその変更が失われます。先にそのドラフトまたはバージョンを破棄するか、「上書き」を選択してください。',
  'refusal.live-trail-changed_other':
    '公開版の監査証跡には、この版にないエントリが{{count}}件あります。公開すると、それらは失われます。',
  'refusal.no-workflow':
    'この「{{type}}」ドキュメントに適用される公開済みのワークフローがありません。',
  'refusal.invalid-definition': 'ワークフロー「{{title}}」は使用できません（{{problem}}）。',
  'refusal.invalid-filter': 'ワークフロー「{{title}}」のフィルターを評価できません。',
  'refusal.competing-definitions':
    'このドキュメントには、ワークフロー「{{first}}」と「{{second}}」の両方が該当します。どちらかの優先度を上げてください。',
  'refusal.definitions-unavailable':
    'ワークフローを読み込めなかったため、移動と公開を一時的に停止しています：{{error}}',
  'refusal.definition-withheld':
    'このドキュメントのワークフローを読み取る権限がないため、公開できません。',
  'refusal.mistyped-type':
    'ワークフロー「{{title}}」の対象は「{{given}}」ですが、「{{type}}」の誤りと思われます。ドキュメントタイプを修正してください。',
  'refusal.studio-changed':
    'Studioがワークフロープラグインより新しいため、ワークフローの操作は無効になっています。開発者にsanity-plugin-workflowsの更新を依頼してください。',
  'refusal.unknown-request':
    'ワークフロープラグインがまだ対応していない操作をStudioが要求したため、何も変更されませんでした。開発者にsanity-plugin-workflowsの更新を依頼してください。',
  'refusal.variant':
    'バリアントはワークフローを通過できないため、そのタイプにワークフローがある間は公開できません。',
  'refusal.proposal':
    'これらの変更はまだ提案の段階です。レビューを受けるには、ドラフトまたはリリースに取り込んでください。',
  'refusal.unknown-task': '「{{stage}}」にチェックリスト項目「{{task}}」はありません。',
  'refusal.unknown-role': 'このワークフローにロール「{{role}}」はありません。',
  'refusal.unknown-stage':
    'このワークフローに「{{slug}}」というステージやサイドステージはありません。',
  'refusal.already-there': 'ドキュメントはすでに「{{stage}}」にあります。',
  'refusal.already-approved': 'この内容はすでに承認しています。',
  'refusal.nothing-to-do': '変更するものはありません。',
  'refusal.forward-only':
    'このワークフローは前進のみのため、ドキュメントを前のステージに戻すことはできません。',
  'refusal.reason-required': '理由を入力してください。',
  'refusal.bad-link': '添付できるのは、{{max}}文字以内のhttpまたはhttpsのリンクです。',
  'refusal.reason-too-long':
    '理由やメモは{{max}}文字以内で入力してください。現在は{{length}}文字です。',
  'refusal.jump-refused':
    'このドキュメントは承認後に変更されているため、「{{stage}}」に直接戻すことはできません。それより前のステージをもう一度通過する必要があります。',
  'refusal.return-first':
    'このドキュメントを「{{offRamp}}」から戻せるのは、「{{stage}}」またはそれより前のステージだけです。',
  'refusal.no-review-here': '「{{stage}}」は、ドキュメントをレビューするステージではありません。',
  'refusal.not-earlier': 'ドキュメントを差し戻せるのは、「{{stage}}」より前のステージだけです。',
  'refusal.role-to-bypass':
    'レビューなしでの公開やコンテンツの移行ができるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.no-bypass':
    'このワークフローでは、レビューなしでの公開やコンテンツの移行は誰にもできません。',
  'refusal.second-person':
    'これを確認済みにすることはできません。公開した本人以外の承認者が確認する必要があります。',
  'refusal.not-live': 'このドキュメントは公開されていません。',
  'refusal.already-asked': '公開取り消しはすでに依頼されています。',
  'refusal.no-restart': 'このドキュメントを最初からやり直す必要はありません。',
  'refusal.taken-down':
    '{{user}}が{{time}}に公開を取り消しましたが、この操作は{{roles}}のロールを持つ人にしか許可されていません。',
  'refusal.invalid-date':
    '「{{value}}」は日付ではありません。2027-03-14のように、年、月、日の順で入力してください。',
  'refusal.date-passed': '指定された日（{{value}}）はすでに過ぎています。',
  'refusal.unknown-zone':
    '「{{value}}」はタイムゾーンではありません。Asia/Tokyoのような名前を指定してください。',
  'refusal.unfit-deputy': '代理人には、編集権限を持つ別のプロジェクトメンバーを選択してください。',
  'refusal.no-page-checks': 'このワークフローでは、公開中のページの点検は行われません。',
  'refusal.role-to-check':
    'このページの内容が今も正しいと判断できるのは、{{roles}}のロールを持つ人だけです。',
  'refusal.record-deleted':
    '{{user}}が{{time}}に非公開記録を削除しました。Sanityの履歴に残っているうちに、早めに「npx sanity-plugin-workflows doctor --mend」を実行してください。',
  'refusal.record-shortened_other':
    '{{user}}が{{time}}に非公開記録から{{count}}件のエントリを削除しました。Sanityの履歴に残っているうちに、早めに「npx sanity-plugin-workflows doctor --mend」を実行してください。',
  'refusal.record-incomplete':
    '非公開記録から以前のラウンドが欠落していますが、Sanityの履歴では原因がわかりません。欠落したラウンドはバックアップからインポートできます。',
  'refusal.forged': '{{named}}名義のエントリが、{{author}}によって書き込まれています。',
  'refusal.tampered':
    '{{author}}が{{time}}に、エントリの変更、並べ替え、削除のいずれかを行いました。',
  'refusal.not-verified':
    'Sanityの履歴でレビューの全体を確認できないため、検証できませんでした。新しいラウンドを開始してください。',
  'refusal.wound-back':
    'このドラフトは、差し戻しまたは破棄されたドラフトの以前の状態です。新しいラウンドを開始してください。',
  'refusal.not-by-the-rules':
    '{{time}}の監査証跡のエントリは、サーバーが把握しているルールやロールと一致しないため、検証できませんでした。新しいラウンドを開始してください。',
  'refusal.not-reviewed':
    '自動で公開するには、ワークフローで「編集を再レビュー」をオンにする必要があります。',
  'refusal.was-taken-down':
    'このドキュメントは承認後に公開が取り消されています。新しいラウンドを開始するか、ドキュメントを開いて手動で公開してください。',
  'refusal.other-workflow-live':
    '公開版にはワークフロー「{{title}}」が適用されているため、この版は公開権限を持つ人が公開する必要があります。',
  'refusal.other-type': 'このIDの公開版は、別のタイプのドキュメントです。',
  'refusal.unrecorded-status':
    '監査証跡には、このドキュメントが「{{stage}}」に移動された記録がありません。',
  'refusal.not-found': 'そのタイプで、IDが「{{id}}」のドキュメントはありません。',
  'refusal.in-release': 'このバージョンは、リリースと一緒に公開されます。',
  'refusal.invalid-to-publish': '公開する前に、バリデーションエラーを修正してください。',
  'refusal.no-draft': '公開するドラフトがありません。',
  'refusal.marked-to-unpublish':
    'このコピーはページを非公開にするよう設定されているため、公開できません。コピーを破棄するか、開発者にこの設定（_system.delete）の解除を依頼してください。',
  'refusal.edited-and-published':
    'この編集は誰もレビューしていないため、保存と公開を一度に行うことはできません。',
  'refusal.changed-meanwhile': '操作中に内容が変更されました。もう一度内容を確認してください。',
  'refusal.document-too-large': 'ドキュメントが大きすぎるため、保存できません。',
  'refusal.moved-meanwhile':
    '操作中にドキュメントが「{{stage}}」に移動されたため、何も変更されませんでした。',
  'refusal.busy':
    '保存中にドキュメントの変更が続いたため、何も保存されませんでした。もう一度お試しください。',
  'refusal.still-referenced':
    'ほかのドキュメントから参照されているため、公開を取り消せません。何も変更されていません。',
  'refusal.refers-to-unpublished':
    'このドキュメントは未公開のドキュメントを参照しています。先に参照先を公開してください。',
  'refusal.waits-for-part':
    'このドキュメントは「{{title}}」と一緒に公開されますが、そちらの準備がまだできていません。',
  'refusal.too-many-parts':
    'ページと一緒に扱える関連パーツは{{max}}件までですが、このページはそれを超えています。一部を先に公開するか、リリースを使用してください。',
  'refusal.forbidden': 'この変更を行う権限がありません。',
  'refusal.record-forbidden':
    '監査用の記録を書き込めないため、何も変更されませんでした。ロールには、タイプ「{{type}}」のドラフトに対するcreate権限とupdate権限が必要です。',
  'refusal.record-withheld':
    '監査用の記録を読み取れません。ロールには、タイプ「{{type}}」のドラフトに対するread権限が必要です。',
  'refusal.missing-grant':
    'この操作を行う権限がありません。自分のロールに{{grant}}権限を付与するよう、管理者に依頼してください。',
  'refusal.signed-out':
    'セッションの有効期限が切れました。ログインし直してから、もう一度お試しください。',

  'change.added': '追加',
  'change.removed': '削除',
  'change.moved': '{{position}}番目から移動',
  'change.item': '項目{{position}}',
  'change.unchanged_other': 'ほか{{count}}項目は変更なし',
  'change.internal': '内容は以前と同じです。保存形式だけが変わっています。',
  'change.true': 'はい',
  'change.false': 'いいえ',
  'change.no-value': '値なし',
  'change.no-text': 'テキストなし',
  'change.no-items': '項目なし',
  'change.no-fields': 'フィールドなし',
  'change.no-type': 'タイプなし',
  'change.no-words': '空の段落',
  'change.was': '変更前：{{format}}',
  'change.style.normal': '標準テキスト',
  'change.style.heading': '見出し{{level}}',
  'change.style.blockquote': '引用',
  'change.list.bullet': '{{style}}（箇条書き、レベル{{level}}）',
  'change.list.number': '{{style}}（番号付きリスト、レベル{{level}}）',
  'change.list.other': '{{style}}（「{{list}}」リスト、レベル{{level}}）',
  'change.struck-out': '取り消し線',
  'change.before': '変更前',
  'change.after': '変更後',
  'change.picture': '画像',
  'change.crop': '切り抜きが変更されました',
  'change.hotspot': 'ホットスポットが変更されました',
  'change.crop.new': '切り抜きあり',
  'change.hotspot.new': 'ホットスポットあり',
  'change.missing': 'このデータセットに見つかりません',
  'change.field.href': 'URL',
  'change.field.alt': '代替テキスト',
  'change.field.type': 'タイプ',
  'change.field.key': 'キー',
  'change.field.ref': '参照先',
  'change.field.markDefs': 'リンクと注釈',
}
