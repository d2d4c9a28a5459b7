<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
 <context>
  <name>Dashpot</name>
  <message>
   <location filename="../../core/analysis/history/engine/fixed_step.cpp" />
   <source>{:.3g} s in steps of {:.3g} s is past the limit of {:.0f} steps: check the units of mass, stiffness and time</source>
   <translation>{:.3g} s を時間刻み {:.3g} s で解くと上限の {:.0f} ステップを超えます。質量・剛性・時間の単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/engine/fixed_step.cpp" />
   <source>the response is not a finite number: check the load's values, units and scale</source>
   <translation>応答が有限の値になりません。外力の値・単位・倍率を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history.cpp" />
   <source>there are forces for {} floors, but the building has {}</source>
   <translation>外力は {} 質点分ありますが、建物は {} 質点です</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history.cpp" />
   <source>a critical double impulse cannot be combined with another load</source>
   <translation>極限的ダブルインパルスは他の外力と組み合わせられません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history_summary.cpp" />
   <source>The building collapses: story {} has passed a drift ratio of {:g}, or can no longer stand, at {:.2f} s.</source>
   <translation>建物が倒壊します。{2:.2f} s で第{0}層が層間変形角 {1:g} を超えたか、自重を支持できなくなりました。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history_summary.cpp" />
   <source>Story {} passes a drift ratio of {:g}, which with P-delta on would be a collapse.</source>
   <translation>第{}層の層間変形角が {:g} を超えます。P-Δ 効果を考慮すれば倒壊に当たります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history_summary.cpp" />
   <source>The response is very sensitive: at the finest time step a peak drift still changed by {:.0f}%.</source>
   <translation>応答が非常に敏感です。最小の時間刻みでも最大層間変位が {:.0f}% 変化しました。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history_summary.cpp" />
   <source>The run ends before the second impulse comes.</source>
   <translation>第2インパルスが作用する前に解析が終わります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history_summary.cpp" />
   <source>The base shear never comes back through zero, so the second impulse acts at {:.3f} s, when the momentum is greatest.</source>
   <translation>ベースシアがゼロに戻らないため、運動量が最大となる {:.3f} s に第2インパルスを作用させます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history_summary.cpp" />
   <source>The second impulse acts at {:.3f} s, where it puts in more energy than at the base shear's first return through zero ({:.3f} s).</source>
   <translation>第2インパルスは {:.3f} s に作用します。ベースシアが最初にゼロに戻る時刻（{:.3f} s）より入力エネルギーが大きいためです。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>Median</source>
   <translation>中央値</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>there is no record or spectrum to scale</source>
   <translation>倍率を掛ける地震記録またはスペクトルがありません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>give at least one scale</source>
   <translation>倍率を1つ以上指定してください</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>{} at a scale of {:g}: the response is very sensitive, and at the finest time step a peak drift still changed by {:.0f}%.</source>
   <translation>{}（倍率 {:g}）: 応答が非常に敏感で、最小の時間刻みでも最大層間変位が {:.0f}% 変化しました。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/complex_modes.cpp" />
   <source>The diagonal terms give mode {} a damping of {:.0f}%, which is past critical. No response spectrum holds there: check the layout in time history.</source>
   <translation>対角項による{}次モードの減衰定数は {:.0f}% で、臨界減衰を超えます。応答スペクトル法は成り立ちません。時刻歴応答解析で配置を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/complex_modes.cpp" />
   <source>The diagonal terms give mode {} a damping of {:.1f}%, but the complex modes only {:.1f}%. Large dampers lock where they act, so the estimate may be unsafe.</source>
   <translation>{}次モードの減衰定数は、対角項では {:.1f}% ですが複素モードでは {:.1f}% にとどまります。大きなダンパーは設置層をロックするため、推定は危険側のおそれがあります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/complex_modes.cpp" />
   <source>The diagonal terms give mode {} a damping of {:.1f}%, but the complex modes {:.1f}%. The dampers couple the modes, so the estimate is rough.</source>
   <translation>{}次モードの減衰定数は、対角項では {:.1f}%、複素モードでは {:.1f}% です。ダンパーでモードが連成するため、推定は概略値です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_damper.cpp" />
   <source>A flexible brace enters by dividing c by 1 + (c ω / k)² at the first-mode frequency; the stiffness that it adds is left out.</source>
   <translation>支持部材の変形は、1次固有振動数で c を 1 + (c ω / k)² で除して考慮します。付加剛性は無視します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_damper.cpp" />
   <source>Power-law and oil dampers enter as their equivalent linear c, at the first-mode frequency and their own peak drift.</source>
   <translation>べき乗型ダンパーとオイルダンパーは、1次固有振動数と各自の最大層間変位における等価線形減衰係数で扱います。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_damper.cpp" />
   <source>The equivalent linear c did not settle: rely on the time history.</source>
   <translation>等価線形減衰係数が収束しませんでした。時刻歴応答解析の結果を用いてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/frequency_response.cpp" />
   <source>this record and building need too much memory: use the time history, which does not</source>
   <translation>この地震記録と建物では必要なメモリが大きすぎます。時刻歴応答解析を使ってください</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/frequency_response.cpp" />
   <source>it has no samples</source>
   <translation>データがありません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/linear_model.cpp" />
   <source>no freedom has mass</source>
   <translation>質量を持つ自由度がありません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/linear_model.cpp" />
   <source>it is a mechanism, or so near one that its first mode cannot be computed</source>
   <translation>不安定構造であるか、それに近いため1次モードを計算できません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>The frame yields in {} (up to {:.2f} times the yield drift), but this estimate is elastic and may be unsafe: check it in time history.</source>
   <translation>{}で架構が降伏します（最大で降伏変位の {:.2f} 倍）が、この推定は弾性であり危険側のおそれがあります。時刻歴応答解析で確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>The hysteretic dampers yield in {}, but this estimate keeps their initial stiffness and gives them no damping: check it in time history.</source>
   <translation>{}で履歴ダンパーが降伏しますが、この推定は初期剛性のままで履歴減衰を見込みません。時刻歴応答解析で確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stack_eigenproblem.cpp" />
   <source>story {}</source>
   <translation>第{}層</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stack_eigenproblem.cpp" />
   <source>its floor vibrates over a million times as fast as the building's first mode, which cannot be computed reliably: check the masses and stiffnesses and their units</source>
   <translation>この質点の振動数は建物の1次固有振動数の100万倍を超え、精度よく計算できません。質量・剛性とその単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stack_model.cpp" />
   <source>damper in story {}</source>
   <translation>第{}層のダンパー</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stack_model.cpp" />
   <source>a power-law damper's damping depends on the amplitude, so it needs a record or a spectrum among the hazards</source>
   <translation>べき乗型ダンパーの減衰は振幅に依存するため、入力地震動に地震記録またはスペクトルが必要です</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/story_list.cpp" />
   <source>stories {}</source>
   <translation>第{}層</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/drift_transfer.cpp" />
   <source>a power-law damper has no transfer function</source>
   <translation>べき乗型ダンパーには伝達関数がありません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/modal_expansion.cpp" />
   <source>there is no history of story {}</source>
   <translation>第{}層の時刻歴がありません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>no velocity gives a ductility of {:g}</source>
   <translation>塑性率が {:g} になる入力速度はありません</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>the building yields under any velocity</source>
   <translation>どの入力速度でも建物が降伏します</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>give at least one velocity</source>
   <translation>入力速度を1つ以上指定してください</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>At V = {:.3g} m/s: {}</source>
   <translation>V = {:.3g} m/s: {}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>no story has a yield strength, so there is no ductility to reach</source>
   <translation>降伏耐力を持つ層がないため、塑性率を定義できません</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>there is no story {}; the building has {}</source>
   <translation>第{}層はありません。建物は {} 層です</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>a shape needs at least two stories</source>
   <translation>形状の指定には2層以上が必要です</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>control, story {}</source>
   <translation>制御、第{}層</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>the profile has {} values, and the building {} stories</source>
   <translation>分布の値は {} 個ですが、建物は {} 層です</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it has no yield strength, so it has no ductility; give it one, leave it out, or shape the drift ratio instead</source>
   <translation>降伏耐力がないため塑性率を定義できません。降伏耐力を与えるか、対象から外すか、層間変形角で形状を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it has {} coefficients, and the building {} floors</source>
   <translation>係数は {} 個ですが、建物は {} 質点です</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it holds a value that is not a finite number</source>
   <translation>有限でない値を含んでいます</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>all its coefficients are zero</source>
   <translation>係数がすべて 0 です</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>its g(t) must start at 0, since the building starts at rest</source>
   <translation>建物は静止状態から始まるため、g(t) は 0 から始めてください</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>the profile is zero in every story</source>
   <translation>分布が全層で 0 です</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>there is no constraint</source>
   <translation>制約条件がありません</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>control, constraint row {}</source>
   <translation>制御、制約条件の{}行目</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it contradicts the rows before it: they fix the same motion to another g(t)</source>
   <translation>前の行と矛盾します。同じ運動が別の g(t) に拘束されています</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it depends on the rows before it, and says nothing new; remove it</source>
   <translation>前の行に従属しており、新しい条件になりません。削除してください</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>that makes as many constraints as floors ({}), which leaves the building no freedom; there must be fewer</source>
   <translation>制約条件の数が質点数（{}）と同じになり、建物の自由度がなくなります。数を減らしてください</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>hazard "{}"</source>
   <translation>入力地震動「{}」</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>a double impulse would need infinite control forces; use a record or a spectrum</source>
   <translation>ダブルインパルスでは無限大の制御力が必要になります。地震記録かスペクトルを使ってください</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>With control: {}</source>
   <translation>制御時: {}</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>Without control: {}</source>
   <translation>非制御時: {}</translation>
  </message>
  <message>
   <location filename="../../core/control/controlled_history.cpp" />
   <source>a run of {:.3g} s at a step of {:.3g} s would take more than {} steps</source>
   <translation>{:.3g} s を時間刻み {:.3g} s で解くと {} ステップを超えます</translation>
  </message>
  <message>
   <location filename="../../core/control/controlled_history.cpp" />
   <source>no motion meets these constraints: they move the building out of range</source>
   <translation>この制約条件を満たす運動はありません。建物の変形が範囲外になります</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>it sets no limit that a layout could be scaled to meet</source>
   <translation>配置の大きさを合わせるべき制限値がありません</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>its shape has {} values for {} stories</source>
   <translation>分布形の値は {} 個ですが、層数は {} です</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>layout, story {}</source>
   <translation>配置、第{}層</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>At every size of this layout that was tried, the building collapses.</source>
   <translation>この配置は、試したどの大きさでも建物が倒壊します。</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>At the best size of this layout, story {} stays {:.1f}% above its limit.</source>
   <translation>この配置は、最良の大きさでも第{}層が制限値を {:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>this method adds no dampers, so there is nothing to scale</source>
   <translation>この手法ではダンパーが付加されないため、大きさを調整できません</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>{} cannot meet the goal, so the closest layout was added. {}</source>
   <translation>{}では設計目標を満たせないため、最も近い配置を追加しました。{}</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>No dampers</source>
   <translation>ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Equal</source>
   <translation>均等配置</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Stiffness-proportional</source>
   <translation>剛性比例配置</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Transfer, mode {}</source>
   <translation>伝達関数（{}次）</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Double impulse</source>
   <translation>ダブルインパルス</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Spectrum optimum</source>
   <translation>スペクトル法の最適解</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Time-history optimum</source>
   <translation>時刻歴の最適解</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>its optimum adds no dampers, so there is no total to share out</source>
   <translation>最適解でダンパーが付加されないため、配分する総量がありません</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>{} (scaled)</source>
   <translation>{}（調整後）</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>The upper bounds hold {} to {:.0f}% of the optimum's total.</source>
   <translation>上限のため、{}は最適解の総量の {:.0f}% にとどまります。</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/sweeps.cpp" />
   <source>the highest level must be above 0</source>
   <translation>最大レベルは 0 より大きくしてください</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/sweeps.cpp" />
   <source>give a whole number of levels, from 1 to {}</source>
   <translation>レベル数は 1〜{} の整数で指定してください</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>the project has none: say what the dampers must achieve</source>
   <translation>プロジェクトにありません。ダンパーで達成する目標を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>this program has no such method</source>
   <translation>このプログラムにその手法はありません</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>This answer leaves out the goal's {}: only the time-history method takes that into account.</source>
   <translation>この解では設計目標の {} を考慮していません。これを考慮するのは時刻歴応答解析による手法だけです。</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>It lacks existing dampers ({}), and is analysed with its own dampers alone.</source>
   <translation>既設ダンパーの一部を含んでいません（{}）。この配置のダンパーのみで解析しています。</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>It adds more damping than the goal's bounds and locks allow ({}).</source>
   <translation>目標の上限や設置禁止を超えて減衰を付加しています（{}）。</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>Each earthquake meets its own limit. The limit shown is that of the one that governs the story, so the envelope over all of them lies beyond it in places.</source>
   <translation>各地震動はそれぞれの制限値を満たしています。表示している制限値はその層で支配的な地震動のものであるため、全地震動の包絡値は一部でこれを上回ります。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/design_velocity.cpp" />
   <source>Double impulse {}</source>
   <translation>ダブルインパルス {}</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>A second impulse at {:.2f} s puts in less energy than the critical one, but the building collapses.</source>
   <translation>{:.2f} s の第2インパルスは、入力エネルギーは極限的なものより小さいものの、建物を倒壊させます。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>A second impulse at {:.2f} s puts in less energy than the critical one, but takes story {} to {:.1f}% above its target.</source>
   <translation>{:.2f} s の第2インパルスは、入力エネルギーは極限的なものより小さいものの、第{}層が目標を {:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>the critical double impulse of {:.4g} m/s</source>
   <translation>{:.4g} m/s の極限的ダブルインパルス</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The building still collapses when the upper bounds leave no room for another increment.</source>
   <translation>上限により増分を追加できなくなった時点でも、建物は倒壊します。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The building still collapses when the budget ends.</source>
   <translation>総量を使い切っても建物は倒壊します。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The targets were met after {} steps, but the second stage took story {} back to {:.1f}% above its target. Try another number of steps.</source>
   <translation>{} ステップで目標を満たしましたが、第2段階で第{}層が再び目標を {:.1f}% 超えました。ステップ数を変えてみてください。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>After {} steps the upper bounds leave no room for another increment, and story {} is still {:.1f}% above its target.</source>
   <translation>{} ステップで上限により増分を追加できなくなり、第{}層は目標を {:.1f}% 超えたままです。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The budget ends before the targets are met: after {} steps story {} is still {:.1f}% above its target. Add steps, or enlarge the increment.</source>
   <translation>目標を満たす前に総量を使い切ります。{} ステップ後も第{}層は目標を {:.1f}% 超えています。ステップ数か増分を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The upper bounds leave room for only {} of the {} increments.</source>
   <translation>上限のため、増分 {1} 回のうち {0} 回分しか配置できません。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>there is no mode {}: the building's last is mode {}</source>
   <translation>{}次モードはありません。建物のモードは{}次までです</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>the elastic steady state under a harmonic ground acceleration of 1 m/s² at the frequency of mode {}, not on an earthquake</source>
   <translation>{}次固有振動数の調和地動加速度 1 m/s² に対する弾性定常応答（地震応答ではありません）</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>Oil dampers count as below their relief force in a transfer function.</source>
   <translation>伝達関数では、オイルダンパーはリリーフ前として扱います。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>the base layout has power-law dampers, which have no transfer function</source>
   <translation>既設ダンパーにべき乗型があり、伝達関数を定義できません</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>The upper bounds leave room for only {:.1f}% of the budget.</source>
   <translation>上限のため、総量の {:.1f}% しか配置できません。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/two_stage_placement.cpp" />
   <source>it has no yield strength to set its target drift: give it one, or give the goal a drift limit</source>
   <translation>目標層間変位を定める降伏耐力がありません。降伏耐力を与えるか、設計目標に層間変位の制限値を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>floor acceleration</source>
   <translation>床応答加速度</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>damper force</source>
   <translation>ダンパー力</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>story shear</source>
   <translation>層せん断力</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>displacement</source>
   <translation>変位</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>drift</source>
   <translation>層間変位</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>No damper may go in story {}.</source>
   <translation>第{}層にはダンパーを設置できません。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The damper of story {} is at its upper bound.</source>
   <translation>第{}層のダンパーは上限に達しています。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The dampers that would help, as in story {}, are at their upper bounds.</source>
   <translation>第{}層など、効果のあるダンパーは上限に達しています。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Easing it would worsen the {} of story {}: the two limits pull against each other.</source>
   <translation>これを下げると第{1}層の{0}が増えます。2つの制限が相反しています。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The braces are too soft: a larger damper would only stretch its brace, and do less.</source>
   <translation>支持部材の剛性が不足しています。ダンパーを大きくしても支持部材が変形するだけで、効果は下がります。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Neither more nor less damping in any story was found to lower it.</source>
   <translation>どの層の減衰を増減しても、これを下げられませんでした。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Story {} collapses under "{}".</source>
   <translation>「{1}」で第{0}層が倒壊します。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The {} of story {} stays {:.1f}% above its limit.</source>
   <translation>第{1}層の{0}は制限値を {2:.1f}% 超えたままです。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>The mean runs over the motions of several hazards, so a weak one hides a strong one: keep the goal to hazards of one level, or take the maximum.</source>
   <translation>複数の入力地震動にまたがって平均するため、弱い入力が強い入力を隠します。設計目標を同じレベルの入力に限るか、最大値で評価してください。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>there is no earthquake to meet it under: add a record or a spectrum</source>
   <translation>対象とする地震動がありません。地震波またはスペクトルを追加してください</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>without dampers the building collapses under "{}", so a share of that response means nothing: give a limit</source>
   <translation>ダンパーなしでは「{}」で建物が倒壊するため、その応答に対する比率は意味を持ちません。制限値を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>Under "{}": {}</source>
   <translation>「{}」: {}</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>one time history</source>
   <translation>1波の時刻歴応答解析</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>the mean of {} time histories</source>
   <translation>{}波の時刻歴応答の平均値</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_goal.cpp" />
   <source>the worst of {} time histories</source>
   <translation>{}波の時刻歴応答の最大値</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>The catalogue, the braces or the base layout have changed since this schedule was kept, and the layout still has the dampers as kept.</source>
   <translation>この配置を保存した後に、カタログ、ブレースまたは既設ダンパーが変更されました。配置のダンパーは保存時のままです。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>With the devices as they now are, it fails. {}</source>
   <translation>現在の仕様のダンパーでは不合格です。{}</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>The device "{}" in story {} is {:.1f}% over its rating.</source>
   <translation>第{1}層のダンパー「{0}」が定格を {2:.1f}% 超えています。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>Its price was {:.10g} when it was kept, and is {:.10g} by today's catalogue.</source>
   <translation>価格は保存時には {:.10g} でしたが、現在のカタログでは {:.10g} です。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>The devices were not checked against their ratings: {}.</source>
   <translation>ダンパーの定格は照査していません: {}。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>a schedule needs a spectrum or a records goal, whose limits it must meet</source>
   <translation>製品の割り付けには、満たすべき制限値を持つ応答スペクトル法または時刻歴応答解析の設計目標が必要です</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>The generic catalogue's devices and prices are made up: import a supplier's catalogue before ordering.</source>
   <translation>汎用カタログの製品と価格は架空のものです。発注の前にメーカーのカタログを読み込んでください。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>the catalogue has no model "{}"</source>
   <translation>カタログに型式「{}」はありません</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The velocity of "{}" in story {} is {:.1f}% above what its rating allows.</source>
   <translation>第{1}層の「{0}」の速度が、定格の許容値を {2:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The stroke of "{}" in story {} is {:.1f}% above what its rating allows.</source>
   <translation>第{1}層の「{0}」のストロークが、定格の許容値を {2:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The force of "{}" in story {} is {:.1f}% above what its rating allows.</source>
   <translation>第{1}層の「{0}」の減衰力が、定格の許容値を {2:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>Those found that meet the goal load their devices to {:.0f}% of a rating or more: the catalogue needs higher ratings.</source>
   <translation>設計目標を満たす割り付けでは、製品の負担が定格の {:.0f}% 以上になります。定格のより大きな型式がカタログに必要です。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The cap on devices or the bound on c leaves no room for more in story {}.</source>
   <translation>台数または c の上限のため、第{}層にはこれ以上設置できません。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>Every schedule within the rules was analysed.</source>
   <translation>条件内のすべての割り付けを解析しました。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The search found none that passes, but could not try them all.</source>
   <translation>合格する割り付けは見つかりませんでしたが、すべてを試せたわけではありません。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>Some devices have another exponent than the goal's dampers, so the bound on c is taken as a bound on the story's force at 1 m/s.</source>
   <translation>速度指数が設計目標のダンパーと異なる製品があるため、c の上限は 1 m/s での層の減衰力の上限として扱います。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>the spectrum method needs a code spectrum, an imported spectrum or a record</source>
   <translation>応答スペクトル法には、基準のスペクトル、読み込んだスペクトル、または地震記録が必要です</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>a response spectrum estimate (SRSS-Cd)</source>
   <translation>応答スペクトル法（SRSS-Cd）による推定</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>response spectrum estimates (SRSS-Cd) for {} hazards</source>
   <translation>{}種の入力地震動に対する応答スペクトル法（SRSS-Cd）の推定</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>{} exceeds its limit by {}</source>
   <translation>{}が制限値を {} 超えます</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>{} exceed their limits, story {} most, by {}</source>
   <translation>{}が制限値を超え、最大の第{}層では {} 超えます</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>No story may take a damper, and {}.</source>
   <translation>ダンパーを設置できる層がなく、{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>No layout was found that meets the goal; in the closest, {}.</source>
   <translation>設計目標を満たす配置は見つかりませんでした。最も近い配置でも、{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>Even with all the damping that the upper bounds allow, {}.</source>
   <translation>上限いっぱいの減衰を与えても、{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>More damping no longer lowers the spectrum enough: {}.</source>
   <translation>減衰を増やしてもスペクトルが十分に下がりません。{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The base layout's damping depends on the response, so this total is not proved to be the least.</source>
   <translation>既設ダンパーの減衰が応答に依存するため、この総量が最小であることは証明されていません。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The spectrum is not known to be convex in damping over the range in play, so this total is not proved to be the least.</source>
   <translation>対象範囲でスペクトルが減衰定数について凸であるとは限らないため、この総量が最小であることは証明されていません。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The lower bound did not come within 0.1% of this total, so it is not proved to be the least.</source>
   <translation>下界がこの総量の 0.1% 以内に達しなかったため、最小であることは証明されていません。</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>A double impulse changes the ground's velocity in no time, so near the ground its damping forces and accelerations overstate those of a real pulse. Read its drifts.</source>
   <translation>ダブルインパルスは地動速度を瞬時に変えるため、下層の減衰力と加速度は実際のパルスより過大になります。層間変位を参照してください。</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>The goal's double impulse</source>
   <translation>設計目標のダブルインパルス</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>there is none to verify against</source>
   <translation>検証に使えるものがありません</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>a double impulse has no spectrum, so only time history can take it</source>
   <translation>ダブルインパルスにはスペクトルがないため、時刻歴応答解析でのみ扱えます</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>In time history the building collapses, which no linear method can show.</source>
   <translation>時刻歴応答解析では建物が倒壊しますが、線形の手法ではこれを示せません。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_checks.cpp" />
   <source>The frame has no damping, so the harmonic sweep is left out.</source>
   <translation>骨組に減衰がないため、調和加振の掃引は省略します。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>it has no story whose drift could be limited</source>
   <translation>層間変位を制限できる層がありません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>the floor of node {}</source>
   <translation>節点 {} の床</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>These dampers cannot meet the goal: at best, {} exceeds its limit by {:.1f}%.</source>
   <translation>このダンパーでは設計目標を満たせません。最良でも{}が制限値を {:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>No sizes were found that meet the goal: in the closest, {} exceeds its limit by {:.1f}%.</source>
   <translation>設計目標を満たすダンパー量は見つかりませんでした。最も近い解でも{}が制限値を {:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>it has no added damper to size: add one between any two nodes</source>
   <translation>設計する付加ダンパーがありません。任意の2節点間に追加してください</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>This total meets the goal, but is not proved to be the least.</source>
   <translation>この総量は設計目標を満たしますが、最小であることは証明されていません。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_history.cpp" />
   <source>at {:.2f} s the bars turn so far that no equilibrium is found</source>
   <translation>{:.2f} s で棒材の回転が大きくなり、釣り合い解が得られません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_levels.cpp" />
   <source>no node that can move sideways has mass</source>
   <translation>水平に動ける節点に質量がありません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_levels.cpp" />
   <source>the roof, node {}, is held by a support</source>
   <translation>頂部の節点 {} が支点で拘束されています</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>it has no variable that the optimiser may change</source>
   <translation>最適化で変更できる設計変数がありません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>No design within the bounds was found that meets the limits. In the closest, a bar exceeds the stress limit by {:.1f}%.</source>
   <translation>上下限の範囲で制限値を満たす設計は見つかりませんでした。最も近い解でも、棒材の応力が制限値を {:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>No design within the bounds was found that meets the limits. In the closest, the first period exceeds its cap by {:.1f}%.</source>
   <translation>上下限の範囲で制限値を満たす設計は見つかりませんでした。最も近い解でも、1次固有周期が上限を {:.1f}% 超えます。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>the hazard does not move the roof in the modes taken</source>
   <translation>採用したモードでは、この入力地震動で頂部が動きません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>it is not regular: its masses do not form floors that sway above the supports</source>
   <translation>整形な骨組ではありません。質量が支点の上で水平に動く床を構成していません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>it is not regular: in the first sway mode, story {} does not drift the way that it is pushed</source>
   <translation>整形な骨組ではありません。1次の水平モードで、第{}層が載荷方向に変形しません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>{:.3f} s for {:.3f} s ({:+.1f}%)</source>
   <translation>{1:.3f} s に対して {0:.3f} s（{2:+.1f}%）</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The periods of the stack, against the frame's sway modes: {}.</source>
   <translation>骨組の水平モードに対する質点系の固有周期: {}。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The lowest periods differ too much: the stack is a poor model of this frame.</source>
   <translation>低次の固有周期の差が大きく、質点系はこの骨組のモデルとして適切ではありません。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The first sway mode moves only {:.0f}% as much mass as the stack's does. The rest sways in modes that a stack lacks, so it is a poor model of this frame.</source>
   <translation>1 次の水平モードの有効質量は、質点系の {:.0f}% しかありません。残りは質点系にないモードで振動するため、この骨組のモデルとしては不適切です。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>A stack cannot rock: it holds the base beam in place, and has only the stories above.</source>
   <translation>質点系はロッキングを表せません。基礎梁を固定し、その上の層だけをモデル化します。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The frame's dampers are not carried over.</source>
   <translation>骨組のダンパーは引き継ぎません。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The stack is elastic, and takes all drift as shear. Drift that comes from the columns' stretching does not work a damper, so it overrates dampers in the upper stories of a slender frame.</source>
   <translation>質点系は弾性で、層間変位をすべてせん断変形とみなします。柱の軸変形による層間変位はダンパーに効かないため、細長い骨組の上層ではダンパーの効果を過大評価します。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>These dampers end at nodes without mass, which give way: {}. As little as {:.0f}% of their c works. The estimate counts all of it, so rely on the time history.</source>
   <translation>次のダンパーは端部が質量のない節点で、これが逃げます: {}。c のうち効くのは最小で {:.0f}% です。推定では全量を見込んでいるため、時刻歴応答解析の結果を用いてください。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The stress limit is exceeded in these bars: {}.</source>
   <translation>次の棒材で応力が制限値を超えます: {}。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The supports at these nodes must resist uplift: {}.</source>
   <translation>次の節点の支点には引抜き力が作用します: {}。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>the project has no plane frame</source>
   <translation>プロジェクトに平面骨組がありません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The modes that the roof's estimate takes give only {:.0f}% of the roof displacement by all modes.</source>
   <translation>頂部変位の推定に用いたモードでは、全モードによる頂部変位の {:.0f}% しか得られません。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The stiff base is left out ({}).</source>
   <translation>剛な支持構造は省略します（{}）。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>Stiff base</source>
   <translation>剛な支持構造</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>This design</source>
   <translation>この設計</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>With added dampers</source>
   <translation>付加ダンパーあり</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>With added dampers: {}</source>
   <translation>付加ダンパーあり: {}</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_sweep.cpp" />
   <source>without damping a harmonic response has no steady state</source>
   <translation>減衰がないと、調和応答に定常状態がありません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>node {}</source>
   <translation>節点 {}</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>nodes {}</source>
   <translation>節点 {}</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>frame, node {}</source>
   <translation>骨組、節点 {}</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>it is loose: no member ends at it</source>
   <translation>どの部材にも接続されていません</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>it has zero length: nodes {} and {} lie at the same place</source>
   <translation>長さが 0 です。節点 {} と {} が同じ位置にあります</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>frame, member {}</source>
   <translation>骨組、部材 {}</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>frame, damper {}</source>
   <translation>骨組、ダンパー {}</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>it is a mechanism: {} can move without straining a member</source>
   <translation>不安定構造です。{} が部材を変形させずに動けます</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_template.cpp" />
   <source>it would be past the limit of {} nodes</source>
   <translation>節点数が上限の {} を超えます</translation>
  </message>
  <message>
   <location filename="../../core/identify/calibration.cpp" />
   <source>the measured {:.4g} Hz is too far from the model's {:.4g} Hz to be its first mode</source>
   <translation>実測の {:.4g} Hz はモデルの {:.4g} Hz と離れすぎており、1次モードとはみなせません</translation>
  </message>
  <message>
   <location filename="../../core/identify/calibration.cpp" />
   <source>the dampers alone give {:.3g}% of damping, more than the measured {:.3g}%</source>
   <translation>ダンパーだけで減衰定数が {:.3g}% となり、実測の {:.3g}% を超えます</translation>
  </message>
  <message>
   <location filename="../../core/identify/calibration.cpp" />
   <source>no stiffness and inherent damping give the model this first mode</source>
   <translation>この1次モードを与える剛性と構造減衰はありません</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Logarithmic decrement</source>
   <translation>対数減衰率法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Decay curve fit</source>
   <translation>減衰波形のカーブフィット法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Autocorrelation</source>
   <translation>自己相関関数法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Random decrement</source>
   <translation>RD 法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Half power, FFT</source>
   <translation>ハーフパワー法（FFT）</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Half power, Blackman-Tukey</source>
   <translation>ハーフパワー法（Blackman-Tukey）</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Half power, Yule-Walker</source>
   <translation>ハーフパワー法（Yule-Walker）</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Half power, Burg</source>
   <translation>ハーフパワー法（Burg）</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>1/√2 of the amplitude</source>
   <translation>1/√2 法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Phase slope</source>
   <translation>位相勾配法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Spectrum curve fit</source>
   <translation>スペクトルのカーブフィット法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Nyquist circle</source>
   <translation>ナイキスト円法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Inverse Nyquist line</source>
   <translation>逆ナイキスト線図法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>ARX</source>
   <translation>ARX</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>ARMAX</source>
   <translation>ARMAX</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>FIR</source>
   <translation>FIR</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Output error</source>
   <translation>出力誤差（OE）</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Box-Jenkins</source>
   <translation>Box-Jenkins</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>there is no method "{}"; the methods are {}</source>
   <translation>手法「{}」はありません。使える手法は {} です</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>this method needs the input as well as the output</source>
   <translation>この手法には出力に加えて入力が必要です</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>only {} of the {} modes asked for can be seen above the noise</source>
   <translation>指定した {1} モードのうち、ノイズと区別できるのは {0} モードだけです</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The damping of mode {} is uncertain by {:.0f}% (one standard deviation). A record four times as long would halve that.</source>
   <translation>{}次モードの減衰定数には {:.0f}% の不確かさ（1標準偏差）があります。記録を4倍の長さにすれば半減します。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Damped sinusoids miss {:.1f}% of the decay. If the building was still driven, the damping is wrong: start later. Otherwise it changes with the amplitude, and these values are means.</source>
   <translation>減衰正弦波では減衰波形の {:.1f}% を説明できません。加振が続いていたなら減衰定数は誤りです。開始時刻を遅らせてください。そうでなければ振幅依存性があり、これらの値は平均値です。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The lowest mode found, at {:.3g} Hz, lies far above the model's first, at {:.3g} Hz. That one was probably missed, and the modes here are then higher ones.</source>
   <translation>見つかった最低次のモード（{:.3g} Hz）は、モデルの1次（{:.3g} Hz）よりかなり高い振動数です。1次モードを見落とし、高次モードを示している可能性があります。</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the signals have different lengths: {} samples of output and {} of input</source>
   <translation>信号の長さが異なります。出力は {} 点、入力は {} 点です</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the signals have different time steps: {:.7g} s in the output and {:.7g} s in the input</source>
   <translation>信号の時間刻みが異なります。出力は {:.7g} s、入力は {:.7g} s です</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the record is too short: {} samples, where {} are the least</source>
   <translation>記録が短すぎます。{} 点ですが、最低 {} 点が必要です</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>a signal holds a value that is not a finite number</source>
   <translation>信号に有限でない値があります</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the output is constant, so it holds no vibration</source>
   <translation>出力が一定で、振動を含みません</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the input is constant, so it holds no vibration</source>
   <translation>入力が一定で、振動を含みません</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the input and the output are the same signal</source>
   <translation>入力と出力が同じ信号です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/arx_model.cpp" />
   <source>the record is too short for a model of order {} at a step of {:.3g} s</source>
   <translation>次数 {}、時間刻み {:.3g} s のモデルには記録が短すぎます</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/arx_model.cpp" />
   <source>the fit failed: its equations are singular</source>
   <translation>フィッティングに失敗しました。方程式が特異です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/arx_model.cpp" />
   <source>the fit failed: the model does not oscillate</source>
   <translation>フィッティングに失敗しました。モデルが振動しません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the mode at {:.3g} Hz is not resolved: no filter parts it from its neighbour</source>
   <translation>{:.3g} Hz のモードを分離できません。フィルターで隣のモードと分けられません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the decay at {:.3g} Hz is too short: it has fewer than three crests</source>
   <translation>{:.3g} Hz の減衰波形が短すぎます。山が3つ未満です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the free decay from {:.4g} s on, less the other modes</source>
   <translation>{:.4g} s 以降の自由振動から他のモードを除いた波形</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the crests of each band-passed mode's random-decrement signature</source>
   <translation>バンドパス処理した各モードの RD 波形の極大値</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>this method needs a free decay, and the output does not end in one</source>
   <translation>この手法には自由振動が必要ですが、出力は自由振動で終わっていません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>a damped sinusoid fitted to each band-passed mode's autocorrelation</source>
   <translation>バンドパス処理した各モードの自己相関関数にフィットさせた減衰正弦波</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>a damped sinusoid fitted to each band-passed mode's random-decrement signature</source>
   <translation>バンドパス処理した各モードの RD 波形にフィットさせた減衰正弦波</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the fit failed: the pole at {:.3g} Hz does not stay put as the order grows</source>
   <translation>フィッティングに失敗しました。{:.3g} Hz の極が次数に対して安定しません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>order {} at {:.3g} s</source>
   <translation>次数 {}、時間刻み {:.3g} s</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the pole that stays put over orders up to {} at {:.3g} s</source>
   <translation>次数 {} まで安定な極、時間刻み {:.3g} s</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the record is too short for an impulse response, which lasts {:.0f} s</source>
   <translation>{:.0f} s 続くインパルス応答に対して記録が短すぎます</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the impulse response is too long for 1500 taps; ask for fewer modes</source>
   <translation>インパルス応答が 1500 タップに収まりません。モード数を減らしてください</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>all modes fitted to the frequency response of {} taps at {:.3g} s</source>
   <translation>{} タップ（時間刻み {:.3g} s）の周波数応答に全モードをフィット</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/measured_decay.cpp" />
   <source>the decay at {:.3g} Hz is lost in the noise</source>
   <translation>{:.3g} Hz の減衰波形がノイズに埋もれています</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/pole_fit.cpp" />
   <source>the record is too short: the curve has {} values for {} unknowns</source>
   <translation>記録が短すぎます。曲線の値は {} 個で、未知数は {} 個です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the peak at {:.3g} Hz is not resolved: it is hardly wider than the smoothing</source>
   <translation>{:.3g} Hz のピークを分解できません。幅が平滑化の幅とほとんど変わりません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the record is too short for a spectrum: the decay at {:.3g} Hz is cut off before it has died out</source>
   <translation>スペクトルを求めるには記録が短すぎます。{:.3g} Hz の振動が収まる前に途切れています</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the record is too short for a maximum-entropy spectrum</source>
   <translation>MEM スペクトルを求めるには記録が短すぎます</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the maximum-entropy spectrum of order {} at {:.3g} s</source>
   <translation>次数 {}、時間刻み {:.3g} s の MEM スペクトル</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the smoothed FFT spectrum, less the width that the smoothing adds</source>
   <translation>平滑化した FFT スペクトル（平滑化による幅の増加を補正）</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the transform of the autocorrelation under a Hann lag window, less the width that the window adds</source>
   <translation>ハニングのラグウィンドウを掛けた自己相関関数の変換（ウィンドウによる幅の増加を補正）</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/prediction_error.cpp" />
   <source>the fit failed: the model is unstable</source>
   <translation>フィッティングに失敗しました。モデルが不安定です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/prediction_error.cpp" />
   <source>order {} at {:.3g} s, whose prediction error is {:.2g}% of the output</source>
   <translation>次数 {}、時間刻み {:.3g} s、予測誤差は出力の {:.2g}%</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the fit failed: it left the peak at {:.3g} Hz</source>
   <translation>フィッティングに失敗しました。{:.3g} Hz のピークから外れました</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the motion at {:.3g} Hz shows no damping: the record is too short for it to decay, or it is forced</source>
   <translation>{:.3g} Hz の振動に減衰が見られません。記録が短すぎるか、強制振動です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the fit failed: its damping at {:.3g} Hz is lost in its own error</source>
   <translation>フィッティングに失敗しました。{:.3g} Hz の減衰定数が推定誤差に埋もれています</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the record is too short for the mode at {:.3g} Hz: it holds {:.1f} cycles, where 4 are the least</source>
   <translation>{:.3g} Hz のモードには記録が短すぎます。{:.1f} 周期分ですが、最低4周期が必要です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the peak at {:.3g} Hz is not resolved: the fit went to its neighbour</source>
   <translation>{:.3g} Hz のピークを分解できません。フィットが隣のピークに移りました</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>this method needs steady random vibration, and the output is a free decay</source>
   <translation>この手法には定常ランダム振動が必要ですが、出力は自由振動です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the record is too short or too unsteady for this method, which needs steady random vibration: the motion is strong for only {:.3g} s</source>
   <translation>この手法には定常ランダム振動が必要ですが、記録が短すぎるか非定常です。主要動は {:.3g} s しかありません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the record is too short for the mode at {:.3g} Hz: from the output alone it needs about {:.0f} s of steady vibration, and has {:.0f} s</source>
   <translation>{:.3g} Hz のモードには記録が短すぎます。出力のみでは約 {:.0f} s の定常振動が必要ですが、{:.0f} s しかありません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the peak at {:.3g} Hz is not resolved: it does not fall to half its power before it meets its neighbour or the noise</source>
   <translation>{:.3g} Hz のピークを分解できません。パワーが半分に下がる前に、隣のピークかノイズと重なります</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/spectrum_fit.cpp" />
   <source>the record is too short to resolve the peak at {:.3g} Hz</source>
   <translation>{:.3g} Hz のピークを分解するには記録が短すぎます</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/spectrum_fit.cpp" />
   <source>the likeliest resonance peak for the raw power spectrum</source>
   <translation>平滑化前のパワースペクトルに対する最尤の共振曲線</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/spectrum_fit.cpp" />
   <source>all modes fitted to the transform of the free decay</source>
   <translation>自由振動のフーリエ変換に全モードをフィット</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/spectrum_fit.cpp" />
   <source>all modes fitted to the transfer function from {:.3g} to {:.3g} Hz</source>
   <translation>{:.3g}〜{:.3g} Hz の伝達関数に全モードをフィット</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>the record is too short for its lowest mode: {:.0f}% of the motion makes only a few cycles in its {:.4g} s. If that motion is drift, give a band above it</source>
   <translation>最低次のモードには記録が短すぎます。振動の {:.0f}% は、{:.4g} s の間に数周期しかありません。それがドリフトであれば、より高い帯域を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>decimation by {} leaves too few samples in a cycle of the mode at {:.3g} Hz</source>
   <translation>1/{} に間引くと、{:.3g} Hz のモードの1周期あたりの点数が不足します</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>no mode lies in the band given; the lowest seen is at {:.3g} Hz</source>
   <translation>指定の帯域にモードがありません。見つかった最低次は {:.3g} Hz です</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>no mode stands out of the noise: the record of {:.4g} s is too short, or {}</source>
   <translation>ノイズと区別できるモードがありません。{:.4g} s の記録が短すぎるか、{}</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>the output is not a response to this input</source>
   <translation>出力がこの入力に対する応答ではありません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>it holds no resonance</source>
   <translation>共振を含んでいません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/transfer_readings.cpp" />
   <source>the record is too short to resolve the peak at {:.3g} Hz: only {} spectral lines fall on it</source>
   <translation>{:.3g} Hz のピークを分解するには記録が短すぎます。ピークにかかるスペクトル線は {} 本だけです</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/transfer_readings.cpp" />
   <source>the fit failed: the peak at {:.3g} Hz shows no damping</source>
   <translation>フィッティングに失敗しました。{:.3g} Hz のピークに減衰が見られません</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/transfer_readings.cpp" />
   <source>{}, less the neighbouring modes</source>
   <translation>{}（隣接モードを除く）</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>there is no floor {}; the building has {}</source>
   <translation>質点 {} はありません。建物は {} 質点です</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>floor {} under {}</source>
   <translation>{1} に対する質点 {0}</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>the building collapses, so its motion has no frequency or damping</source>
   <translation>建物が倒壊するため、振動数と減衰定数を定義できません</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>Yielding takes {:.0f}% of the input energy. Every method assumes a linear building, so its values are means that depend on the stretch read, and a mode may be missed.</source>
   <translation>入力エネルギーの {:.0f}% が塑性化で消費されています。どの手法も線形を仮定するため、得られる値は対象区間に依存する平均値で、モードを見落とすこともあります。</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>the signals start at different times: {:.10g} s in the output and {:.10g} s in the input</source>
   <translation>信号の開始時刻が異なります。出力は {:.10g} s、入力は {:.10g} s です</translation>
  </message>
  <message>
   <location filename="../../core/identify/time_windows.cpp" />
   <source>windows over time need the input as well as the output</source>
   <translation>時間窓による評価には、出力に加えて入力が必要です</translation>
  </message>
  <message>
   <location filename="../../core/identify/time_windows.cpp" />
   <source>the sliding window must last from two periods ({:.3g} s) to the whole record ({:.4g} s), but lasts {:.4g} s</source>
   <translation>移動窓の長さは2周期（{:.3g} s）から記録全長（{:.4g} s）までですが、{:.4g} s になっています</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_forces.cpp" />
   <source>{:g} s hold fewer than ten cycles of the vortex shedding or of the first mode</source>
   <translation>{:g} s では、渦放出または1次モードの10周期に足りません</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_forces.cpp" />
   <source>the floor forces would pass the limit of {} samples; shorten the duration</source>
   <translation>層風力のデータ数が上限の {} を超えます。継続時間を短くしてください</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_forces.cpp" />
   <source>it has forces for {} floors, and the building has {}</source>
   <translation>外力は {} 質点分ありますが、建物は {} 質点です</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>the building collapses under these forces</source>
   <translation>この外力では建物が倒壊します</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>The floor forces have a mean. The equivalent linearisation takes each peak drift for the amplitude of a loop, which holds only without one.</source>
   <translation>層風力に平均成分があります。等価線形化は最大層間変位をループの振幅とみなすため、平均成分がない場合にのみ成り立ちます。</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>The frame yields in this wind. Only the hysteretic dampers are linearised.</source>
   <translation>この風で架構が降伏します。線形化するのは履歴ダンパーのみです。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>line {}</source>
   <translation>{}行目</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's column "{}" is not used.</source>
   <translation>カタログの列「{}」は使いません。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the unit in "{}" is not known: use N, kN or kip with m, cm, mm or in, as in "max_force (kN)" and "c (kN s/m)"</source>
   <translation>「{}」の単位が不明です。"max_force (kN)"、"c (kN s/m)" のように、N、kN、kip と m、cm、mm、in を使ってください</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the column {} is there twice</source>
   <translation>列 {} が重複しています</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the column {} names no unit, while others are not in N and m: give its unit in the heading too</source>
   <translation>他の列が N と m 以外の単位なのに、列 {} には単位がありません。見出しに単位を書いてください</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the column {} is missing: a catalogue needs model, c, exponent, max_force, max_stroke and price</source>
   <translation>列 {} がありません。カタログには model、c、exponent、max_force、max_stroke、price が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>{} is empty</source>
   <translation>{} が空です</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>{} must be a number, but is "{}"</source>
   <translation>{} には数値が必要です（入力値: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>"{}" lies past the last heading</source>
   <translation>「{}」は最後の見出しより右にあります</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>no line has the headings model, c, exponent, max_force, max_stroke and price</source>
   <translation>見出し model、c、exponent、max_force、max_stroke、price のある行がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the catalogue needs from 1 to {} models</source>
   <translation>カタログの型式数は 1〜{} です</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's row "{}" is not used.</source>
   <translation>カタログの行「{}」は使いません。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the model "{}" is listed twice</source>
   <translation>型式「{}」が重複しています</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>Every max_force of the catalogue is under 10 kN: if its numbers are kN, say so in the headings, as in "max_force (kN)" and "c (kN s/m)".</source>
   <translation>カタログの max_force がすべて 10 kN 未満です。数値が kN なら、"max_force (kN)"、"c (kN s/m)" のように見出しに単位を書いてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>the files are past the limit of {} GB in all</source>
   <translation>ファイルの合計が上限の {} GB を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>there are more files than the limit of {}</source>
   <translation>ファイル数が上限の {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>Earthquake</source>
   <translation>地震動</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>{}: it is multiplied by {:g}, the scale factor in the PEER search report</source>
   <translation>{}: PEER 検索レポートの倍率 {:g} を掛けました</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it is past the limit of {} MB a file</source>
   <translation>1ファイルの上限 {} MB を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it is a folder, not a file</source>
   <translation>ファイルではなくフォルダーです</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it is not an ordinary file</source>
   <translation>通常のファイルではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>there is no such file</source>
   <translation>ファイルがありません</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it cannot be read ({})</source>
   <translation>読み込めません（{}）</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>no file name was given</source>
   <translation>ファイル名が指定されていません</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it cannot be written: there is no folder {}</source>
   <translation>書き込めません。フォルダー {} がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it cannot be written ({})</source>
   <translation>書き込めません（{}）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a list</source>
   <translation>リスト</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>an object</source>
   <translation>オブジェクト</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>an object in {{ }}</source>
   <translation>{{ }} で囲んだオブジェクト</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>{} is missing</source>
   <translation>{} がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>{} is missing (the keys here are {})</source>
   <translation>{} がありません（ここにあるキーは {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>{}, item</source>
   <translation>{} の要素</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>the name of a file</source>
   <translation>ファイル名</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>the file "{}" cannot be reached from here</source>
   <translation>ファイル「{}」はここから参照できません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a number</source>
   <translation>数値</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a whole number, not negative</source>
   <translation>0 以上の整数</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a whole number, counting from 1</source>
   <translation>1 以上の整数</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>true or false</source>
   <translation>true または false</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>text in quotes</source>
   <translation>引用符で囲んだ文字列</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a number or a list of numbers</source>
   <translation>数値または数値のリスト</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>value {}</source>
   <translation>{}番目の値</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a number, text or a list of numbers</source>
   <translation>数値、文字列、または数値のリスト</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>a list in [ ]</source>
   <translation>[ ] で囲んだリスト</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>{} {} are past the limit of {}</source>
   <translation>{1} が {0} 個あり、上限の {2} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>items</source>
   <translation>要素</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>one of {}</source>
   <translation>{} のいずれか</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>{} must be {}, but is {}</source>
   <translation>{} には{}が必要です（入力値: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>it</source>
   <translation>この値</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>the unknown key "{}" is ignored</source>
   <translation>不明なキー「{}」は無視します</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the text is not in UTF-8: save the file again with that encoding</source>
   <translation>文字コードが UTF-8 ではありません。UTF-8 で保存し直してください</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>this is not valid JSON: remove the comma before the closing bracket</source>
   <translation>JSON として正しくありません。閉じ括弧の前のカンマを削除してください</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>this is not valid JSON: it cannot hold comments</source>
   <translation>JSON として正しくありません。コメントは書けません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>this is not valid JSON: {}</source>
   <translation>JSON として正しくありません: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the key "{}" is given twice</source>
   <translation>キー「{}」が重複しています</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>it is past the limit of {} keys</source>
   <translation>キーの数が上限の {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source> (near {})</source>
   <translation>（{} 付近）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the JSON is past the limit of {} values</source>
   <translation>JSON の値の数が上限の {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the JSON is nested past the limit of {} deep</source>
   <translation>JSON の入れ子が上限の {} 段を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>{} is not a finite number, so it cannot be saved</source>
   <translation>{} が有限の値でないため保存できません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the file is empty</source>
   <translation>ファイルが空です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>this is not a Dashpot project: it needs exactly "format": "dashpot"</source>
   <translation>Dashpot のプロジェクトではありません。正確に "format": "dashpot" と書く必要があります</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the file is of version {}, which is newer than this program reads (version {}): update Dashpot</source>
   <translation>ファイルのバージョンは {} で、このプログラムが読めるバージョン {} より新しいものです。Dashpot を更新してください</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>this zip archive is not a Dashpot project: it has no {}</source>
   <translation>この zip は Dashpot のプロジェクトではありません。{} がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>entry "{}"</source>
   <translation>項目「{}」</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the archive does not hold it</source>
   <translation>アーカイブに含まれていません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the project's files are past the limit of {} GB in all</source>
   <translation>プロジェクトのファイルの合計が上限の {} GB を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the folder {} for its records cannot be made</source>
   <translation>地震記録用のフォルダー {} を作成できません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the project is past the limit of {} MB a file, and could not be opened again</source>
   <translation>プロジェクトが1ファイルの上限 {} MB を超えており、再び開けなくなります</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_section.cpp" />
   <source>the project does not hold this file's bytes, so it cannot be saved</source>
   <translation>このファイルの内容がプロジェクトにないため保存できません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>modes must name two modes, such as [1, 3]</source>
   <translation>modes には [1, 3] のように2つのモードを指定してください</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} is over 100 m high: heights are in m</source>
   <translation>第{}層の階高が 100 m を超えています。階高の単位は m です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} alone has a period of over 10 s: mass is in kg and stiffness in N/m</source>
   <translation>第{}層単独の周期が 10 s を超えています。質量の単位は kg、剛性の単位は N/m です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>a first period of {:.2g} s is very short for a building {:.3g} m high: mass is in kg and stiffness in N/m</source>
   <translation>1次固有周期 {:.2g} s は、高さ {:.3g} m の建物には短すぎます。質量の単位は kg、剛性は N/m です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} has no yield_force, so it stays elastic whatever its post_yield_ratio and slip_share</source>
   <translation>第{}層には yield_force がないため、post_yield_ratio や slip_share によらず弾性です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>no damping is given, so {:g}% proportional to stiffness is assumed</source>
   <translation>減衰の指定がないため、剛性比例型 {:g}% とします</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/compare_section.cpp" />
   <source>there is no layout "{}"</source>
   <translation>配置「{}」はありません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/frame_section.cpp" />
   <source>it must hold two numbers, such as [1, 2]</source>
   <translation>[1, 2] のように2つの数値が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/frame_section.cpp" />
   <source>give limit or limit_fraction, not both</source>
   <translation>limit と limit_fraction はどちらか一方だけを指定してください</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/frame_section.cpp" />
   <source>no damping is given, so {:g}% is assumed</source>
   <translation>減衰の指定がないため {:g}% とします</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>{} lists {} values, but needs one number, or a list with one for each of the {} stories</source>
   <translation>{} の値は {} 個ですが、1つの数値か、{} 層それぞれの値のリストが必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>{} of story</source>
   <translation>{} の層</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>a double impulse takes its limit as a drift in m: quantity and limit_fraction are not used</source>
   <translation>ダブルインパルスの limit は層間変位（m）です。quantity と limit_fraction は使いません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>limit_fraction is over 2: 80% is written 0.8</source>
   <translation>limit_fraction が 2 を超えています。80% は 0.8 と書きます</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>the limit on drift_ratio is over 1/10: 1% or 1/100 is written 0.01</source>
   <translation>drift_ratio の制限値が 1/10 を超えています。1%（1/100）は 0.01 と書きます</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>the limit is over a tenth of the height: 20 mm is written 0.02</source>
   <translation>limit が高さの 1/10 を超えています。20 mm は 0.02 と書きます</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>no quantity is given, so the limit is taken to be on drift_ratio</source>
   <translation>quantity の指定がないため、制限値は drift_ratio に対するものとします</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/hazards_section.cpp" />
   <source>points are accelerations, but "{}" is not a unit of acceleration</source>
   <translation>points は加速度ですが、「{}」は加速度の単位ではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/hazards_section.cpp" />
   <source>a point must be [period, Sa]</source>
   <translation>各点は [周期, Sa] の形で指定してください</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/hazards_section.cpp" />
   <source>a spectrum needs either a file or points</source>
   <translation>スペクトルには file か points のどちらかが必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/layouts_section.cpp" />
   <source>layout "{}"</source>
   <translation>配置「{}」</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/cosmos.cpp" />
   <source>this volume 0 file holds the recorder's counts; use volume 1 or 2</source>
   <translation>この Volume 0 ファイルは地震計のカウント値です。Volume 1 または 2 を使ってください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/cosmos.cpp" />
   <source>this volume 3 file holds spectra; use the V2 file of the record</source>
   <translation>この Volume 3 ファイルはスペクトルです。同じ記録の V2 ファイルを使ってください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/cosmos.cpp" />
   <source>this record is uncorrected (volume 1), so it may need a baseline correction and a filter</source>
   <translation>この記録は未補正（Volume 1）のため、基線補正とフィルターが必要な場合があります</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/csmip.cpp" />
   <source>this is an uncorrected (volume 1) file; use the corrected V2 file</source>
   <translation>未補正（Volume 1）のファイルです。補正済みの V2 ファイルを使ってください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/csmip.cpp" />
   <source>the text from line {} holds no further channel, and was left out</source>
   <translation>{}行目以降に成分がないため除外しました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/esm.cpp" />
   <source>this is a response spectrum, not a record</source>
   <translation>地震記録ではなく応答スペクトルです</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>its values have no decimal points, so their last {} digits were taken as decimals, as its Fortran format says</source>
   <translation>値に小数点がないため、Fortran 書式に従い下 {} 桁を小数としました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the header gives a step of {:g} s, but the times rise by {:g} s; the times were used</source>
   <translation>ヘッダーの時間刻みは {:g} s ですが、時刻は {:g} s ずつ増えています。時刻の列を採用しました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the unlabelled {:g} in the header was taken as the step in s</source>
   <translation>ヘッダーにある名前のない値 {:g} を時間刻み（s）としました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the header speaks of {}, but the values were read as {} in {}</source>
   <translation>ヘッダーには{}とありますが、値は{}（{}）として読みました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the header names a scale factor of {:g}, which was not applied</source>
   <translation>ヘッダーに倍率 {:g} の記載がありますが、適用していません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/geonet.cpp" />
   <source>there are no values after the header</source>
   <translation>ヘッダーの後に値がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/geonet.cpp" />
   <source>the header of {} promises {:.0f} values of acceleration, velocity and displacement, but there are {:.0f}; check where the acceleration ends</source>
   <translation>{} のヘッダーでは加速度・速度・変位が {:.0f} 個のはずですが、{:.0f} 個あります。加速度の終わりの位置を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/knet.cpp" />
   <source>{} borehole</source>
   <translation>{} 地中</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/knet.cpp" />
   <source>{} surface</source>
   <translation>{} 地表</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/usgs_smc.cpp" />
   <source>the file ends inside its header</source>
   <translation>ファイルがヘッダーの途中で終わっています</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} is {} by the file's own word, but {} is a unit of {}</source>
   <translation>ファイルの記載では{}は{}ですが、{} は{}の単位です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file says {}, but it was read in {} as asked</source>
   <translation>ファイルの記載は {} ですが、指定どおり {} で読みました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file does not say clearly what unit its values are in (they peak at {:.4g})</source>
   <translation>値の単位がファイルに明記されていません（最大値は {:.4g}）</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file calls {} {}, but gives its unit as {}</source>
   <translation>ファイルでは{}を{}としていますが、単位は {} となっています</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>in {}, as the file says, it would peak at {:.4g} g, which no earthquake does</source>
   <translation>ファイルの記載どおり {} とすると最大値が {:.4g} g となり、地震動としてあり得ません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file's step is {:g} s, but {:g} s was used as asked</source>
   <translation>ファイルの時間刻みは {:g} s ですが、指定どおり {:g} s を使いました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file does not say its time step in s</source>
   <translation>時間刻み（s）がファイルに記載されていません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>its time step reads as {:g} s, which cannot be right</source>
   <translation>時間刻みが {:g} s と読めますが、正しい値とは考えられません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>a step of {:g} s is too long to describe an earthquake</source>
   <translation>時間刻み {:g} s は地震動を表すには長すぎます</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the header gives a count of {:.0f} samples, but {} has {}; all of those were used</source>
   <translation>ヘッダーのデータ数は {:.0f} ですが、{}には {} 個あります。すべてを使いました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the header's peak of {:.5g} is only the largest positive value; {} reaches -{:.5g} {}</source>
   <translation>ヘッダーの最大値 {:.5g} は正側の最大値です。{}は -{:.5g} {} に達します</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the header gives a peak of {:.5g}, but {} peaks at {:.5g} {}</source>
   <translation>ヘッダーの最大値は {:.5g} ですが、{}の最大値は {:.5g} {} です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>in {}, {} peaks at {:.4g} g, which hardly any earthquake does; check the unit</source>
   <translation>単位を {} とすると{}の最大値は {:.4g} g で、地震動としてはまれな大きさです。単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>in {}, {} peaks at only {:.2g} g; check the unit</source>
   <translation>単位を {} とすると{}の最大値はわずか {:.2g} g です。単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} never changes sign, as a ground acceleration does; it may be a spectrum or carry an offset</source>
   <translation>{}は地動加速度と違い符号が変わりません。スペクトルであるか、オフセットを含む可能性があります</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} is as smooth as a velocity or displacement, and the file does not say what it is; check that it is an acceleration</source>
   <translation>{}は速度や変位のように滑らかで、ファイルに種別の記載もありません。加速度であることを確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>a record needs at least two samples, but {} has {}</source>
   <translation>地震記録には2点以上のデータが必要ですが、{}は {} 点です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} holds a value of {:.3g}, which cannot be a measurement</source>
   <translation>{}に {:.3g} という値があり、観測値とは考えられません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>every value of {} is zero</source>
   <translation>{}の値がすべて 0 です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>every value is zero</source>
   <translation>値がすべて 0 です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>Channel {}</source>
   <translation>成分 {}</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>the record</source>
   <translation>この記録</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>channel {}</source>
   <translation>成分 {}</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>it holds {} in {}, not acceleration; use the record's acceleration file</source>
   <translation>加速度ではなく{}（{}）です。同じ記録の加速度ファイルを使ってください</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>every value of "{}" is zero</source>
   <translation>「{}」の値がすべて 0 です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>{}: "{}" is a vertical component by its name, but is analysed as a horizontal one</source>
   <translation>{}: 「{}」は名前からは上下成分ですが、水平成分として解析します</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>a value is missing or extra: the lines above hold {} each</source>
   <translation>値に過不足があります。上の行はそれぞれ {} 個です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>it holds {} values, but the header names {} columns</source>
   <translation>値は {} 個ですが、ヘッダーの列数は {} です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>it starts as a {} file, but its header lacks "{}"</source>
   <translation>{} 形式で始まっていますが、ヘッダーに「{}」がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>the time step is uneven: {:g} s does not come after {:g} s</source>
   <translation>時間刻みが一定でありません。{:g} s が {:g} s より後になっていません</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>the time step is uneven ({:.4g} s here, {:.4g} s on average), so the record needs a step to be resampled to</source>
   <translation>時間刻みが一定でない（ここでは {:.4g} s、平均 {:.4g} s）ため、再サンプリングする時間刻みの指定が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>at a step of {:g} s it would be past the limit of {} million samples</source>
   <translation>時間刻み {:g} s ではデータ数が上限の {}×10⁶ 点を超えます</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>its time step is uneven (most at line {}), so it was resampled linearly to {:g} s</source>
   <translation>時間刻みが一定でない（{}行目で最大）ため、{:g} s に線形補間しました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>its {} values a line could be one series along the rows, or a channel a column</source>
   <translation>1行 {} 個の値は、行方向に続く1つの波形とも、列ごとの成分とも読めます</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>"{}" is the integral of the column beside it, so it was left out as a velocity or displacement</source>
   <translation>「{}」は隣の列の積分であるため、速度または変位として除外しました</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>it has more than {} columns</source>
   <translation>列数が {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>Column {}</source>
   <translation>列 {}</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>its first column, "{}", holds neither periods nor frequencies</source>
   <translation>最初の列「{}」は周期でも振動数でもありません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{:g} cannot be a period or a frequency</source>
   <translation>{:g} は周期または振動数としてあり得ません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>its first column, from {:g} to {:g}, could hold periods or frequencies</source>
   <translation>第1列（{:g}〜{:g}）は周期とも振動数とも読めます</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>a spectrum cannot hold {:g}</source>
   <translation>{:g} はスペクトルの値としてあり得ません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the periods are out of order</source>
   <translation>周期が順に並んでいません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>where a period has two values, the larger was kept</source>
   <translation>同じ周期に2つの値がある箇所は、大きい方を採用しました</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>a spectrum needs at least two points</source>
   <translation>スペクトルには2点以上が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the file does not say what unit its spectrum is in</source>
   <translation>スペクトルの単位がファイルに記載されていません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the spectrum is of {} by the file's own word, but {} is a unit of {}</source>
   <translation>ファイルの記載では{}のスペクトルですが、{} は{}の単位です</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>a spectrum needs a column of periods, from 1 to {} columns of values, and at least two rows</source>
   <translation>スペクトルには、周期の列、1〜{} 列の値、および2行以上が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>of its {} spectra, "{}" was used</source>
   <translation>{} 本のスペクトルのうち「{}」を使いました</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>in {}, as the file says, it would reach {:.4g} g, which no earthquake does</source>
   <translation>ファイルの記載どおり {} とすると {:.4g} g に達し、地震動としてあり得ません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>in {}, the spectrum peaks at {:.4g} g; check the unit</source>
   <translation>単位を {} とするとスペクトルの最大値は {:.4g} g です。単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: it was taken to be at 5% damping, but its name suggests {:g}%; if so, set "damping" to {:g}</source>
   <translation>{}: 減衰定数 5% として扱いましたが、名前からは {:g}% と思われます。その場合は "damping" を {:g} にしてください</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: it does not state its damping, and was taken to be at 5%</source>
   <translation>{}: 減衰定数の記載がないため 5% として扱いました</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>it has no column of spectral values</source>
   <translation>スペクトル値の列がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the file says {:g}% damping, but it was taken to be at {:g}% as asked</source>
   <translation>ファイルの減衰定数は {:g}% ですが、指定どおり {:g}% として扱いました</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the {:g}% in the heading "{}" may or may not be its damping</source>
   <translation>{:g}%（見出し「{}」）が減衰定数かどうか判断できません</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: the zeros past {:g} s were left out</source>
   <translation>{}: {:g} s より先の 0 は除外しました</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: it is given at {:g}% damping, and was converted to 5% by dividing by {:.4g}, the correction of {}</source>
   <translation>{}: 減衰定数 {:g}% の値のため、{:.4g} で除して 5% に換算しました（補正式は {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_table.cpp" />
   <source>this PEER search report holds no table of spectra</source>
   <translation>この PEER 検索レポートにスペクトルの表はありません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>it has {} columns, not {}</source>
   <translation>列数は {} で、{} ではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>columns {} and {} give the same quantity</source>
   <translation>{}列目と{}列目が同じ量です</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>the unit of column {} is not known</source>
   <translation>{}列目の単位が不明です</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>no column is known to hold the mass or the weight</source>
   <translation>質量または重量の列が分かりません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>no column is known to hold the stiffness</source>
   <translation>剛性の列が分かりません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>no column is known to hold the story height</source>
   <translation>階高の列が分かりません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>column {} ("{}") was not used</source>
   <translation>{}列目（「{}」）は使いませんでした</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>it is past the limit of {} stories</source>
   <translation>上限の {} 層を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>line {} ("{}") may stand for several stories, but was taken as one</source>
   <translation>{}行目(「{}」)は複数の層を表すようですが、1つの層として読み込みました</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>line {} ("{}") is not a story, and was left out</source>
   <translation>{}行目（「{}」）は層ではないため除外しました</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>it has no rows of numbers</source>
   <translation>数値の行がありません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>at line {}, story {:g} follows story {:g}; each row was taken as one story</source>
   <translation>{0}行目で第{2:g}層の次が第{1:g}層になっています。各行を1層として扱いました</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>its stories are numbered the other way, but the order was taken as asked</source>
   <translation>層の番号は逆順ですが、指定どおりの順序としました</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>nothing tells whether its first row is the lowest story or the top one</source>
   <translation>先頭行が最下層か最上層か判断できません</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>line {}, column {}</source>
   <translation>{}行目、{}列目</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>story {} is {:g} m high; check the unit, and that the column holds heights, not elevations</source>
   <translation>第{}層の階高が {:g} m です。単位と、列が床レベルではなく階高であることを確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>a first period of {:.3g} s is unusual for a building {:.3g} m high; check the units</source>
   <translation>1次固有周期 {:.3g} s は、高さ {:.3g} m の建物としては異例です。単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_import.cpp" />
   <source>a story table cannot have more than {} columns</source>
   <translation>層の表の列数は {} までです</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>{}: it states no unit. Frequency and damping do not depend on one, but amplitudes do.</source>
   <translation>{}: 単位の記載がありません。振動数と減衰定数には影響しませんが、振幅には影響します。</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the headings count downward, but the lowest floor must come first</source>
   <translation>見出しが降順ですが、最下層を先頭にしてください</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the unit of the forces is not known</source>
   <translation>外力の単位が不明です</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the first column counts the rows, but must hold their times</source>
   <translation>1列目が行の番号になっています。時刻にしてください</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the first column must hold evenly rising times, but steps by {:g} s here and by {:g} s on average</source>
   <translation>第1列は等間隔に増える時刻が必要ですが、間隔はここで {:g} s、平均で {:g} s です</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>{}: it has {} channels, and the first is used.</source>
   <translation>{}: {} 成分のうち最初の成分を使います。</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>floor forces need a column of times, then a column for each floor, and at least 16 rows</source>
   <translation>層風力には、時刻の列、各質点の列、および16行以上が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>{}: a step of {:g} s is too long to describe wind forces</source>
   <translation>{}: 時間刻み {:g} s は、風力を表すには長すぎます</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>it is past the limit of {} million cells a table</source>
   <translation>1つの表の上限 {}×10⁶ セルを超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>{}, line {}</source>
   <translation>{}、{}行目</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>nothing tells whether "{}" is {:g} or {:g}</source>
   <translation>「{}」が {:g} か {:g} か判断できません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>the cell is empty</source>
   <translation>セルが空です</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>"{}" is not a number</source>
   <translation>「{}」は数値ではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>it is empty</source>
   <translation>空です</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>this system cannot decode {}; save the file as UTF-8</source>
   <translation>このシステムでは {} を読めません。ファイルを UTF-8 で保存してください</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>the encoding "{}" is not one of {}</source>
   <translation>文字コード「{}」は {} のいずれでもありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>this is an old or encrypted Office file; save it as .xlsx or CSV</source>
   <translation>旧形式または暗号化された Office ファイルです。.xlsx か CSV で保存してください</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>this is not a text file</source>
   <translation>テキストファイルではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be text</source>
   <translation>{} は文字列で指定してください</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be one of {}, but is "{}"</source>
   <translation>{} には {} のいずれかが必要です（入力値: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be a number</source>
   <translation>{} は数値で指定してください</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be a whole number, but is {:g}</source>
   <translation>{} には整数が必要です（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/io/text/free_header.cpp" />
   <source>its times are clock times, which are not read: give them in seconds, or delete their column and give the time step</source>
   <translation>時間の列が時刻表記のため読めません。秒で与えるか、その列を削除して時間刻みを指定してください</translation>
  </message>
  <message>
   <location filename="../../core/io/text/free_header.cpp" />
   <source>it is in no known format, and holds no lines of numbers</source>
   <translation>既知の形式ではなく、数値の行もありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/free_header.cpp" />
   <source>line {} ("{}") was taken as part of the header, not as values</source>
   <translation>{}行目（「{}」）は値ではなくヘッダーの一部としました</translation>
  </message>
  <message>
   <location filename="../../core/io/text/headed_table.cpp" />
   <source>a value is missing</source>
   <translation>値が欠けています</translation>
  </message>
  <message>
   <location filename="../../core/io/text/headed_table.cpp" />
   <source>{}: column {} ("{}") holds no numbers in its first rows, and was left out</source>
   <translation>{}: {}列目（「{}」）は先頭の行に数値がないため除外しました</translation>
  </message>
  <message>
   <location filename="../../core/io/text/missing_answer.cpp" />
   <source>{}. Give {}.</source>
   <translation>{}。{} を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/text/missing_answer.cpp" />
   <source>{}. Give {} as one of: {}.</source>
   <translation>{}。{} を次から指定してください: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/text/motion_unit.cpp" />
   <source>the unit "{}" is not one of {}</source>
   <translation>単位「{}」は {} のいずれでもありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/motion_unit.cpp" />
   <source>acceleration</source>
   <translation>加速度</translation>
  </message>
  <message>
   <location filename="../../core/io/text/motion_unit.cpp" />
   <source>velocity</source>
   <translation>速度</translation>
  </message>
  <message>
   <location filename="../../core/io/text/number_text.cpp" />
   <source>nothing tells whether its commas are decimal marks</source>
   <translation>カンマが小数点かどうか判断できません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/number_text.cpp" />
   <source>the text after the values, from line {} ("{}"), was left out</source>
   <translation>値の後の {}行目（「{}」）以降は除外しました</translation>
  </message>
  <message>
   <location filename="../../core/io/text/number_text.cpp" />
   <source>it holds more than the limit of {} million samples a record</source>
   <translation>1記録の上限 {}×10⁶ 点を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>the workbook is damaged</source>
   <translation>ブックが破損しています</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>the sheet is past the limit of {} MB</source>
   <translation>シートが上限の {} MB を超えています</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>this is a zip archive, but not an .xlsx workbook</source>
   <translation>zip ですが、.xlsx ブックではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>the workbook is empty</source>
   <translation>ブックが空です</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>the sheet "{}" is not one of {}</source>
   <translation>シート「{}」は {} のいずれでもありません</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>{}: of its {} sheets the first, "{}", was read</source>
   <translation>{}: {} 枚のシートのうち先頭の「{}」を読みました</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the zip archive is damaged or cut short</source>
   <translation>zip が破損しているか、途中で切れています</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the archive unpacks past the limit of {} GB</source>
   <translation>展開後の大きさが上限の {} GB を超えます</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it is protected by a password</source>
   <translation>パスワードで保護されています</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it is damaged, or packed by a method other than deflate</source>
   <translation>破損しているか、deflate 以外の方式で圧縮されています</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it is damaged: its length or checksum is wrong</source>
   <translation>破損しています。長さまたはチェックサムが合いません</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the archive holds it twice</source>
   <translation>アーカイブ内で重複しています</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it cannot be packed</source>
   <translation>圧縮できません</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the zip archive cannot be made</source>
   <translation>zip を作成できません</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{} must be at least 0 and less than 1, but is {:g}</source>
   <translation>{} には 0 以上 1 未満の値が必要です（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>ultimate_force must not be less than yield_force</source>
   <translation>ultimate_force は yield_force 以上にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{}, hysteretic damper</source>
   <translation>{}、履歴ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>ratio must be at least 0 and less than 1 (2% is 0.02), but is {:g}</source>
   <translation>ratio には 0 以上 1 未満の値（2% は 0.02）が必要です（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>Rayleigh damping names mode {}, but the building has {}</source>
   <translation>レーリー減衰で{}次モードを指定していますが、建物のモードは{}次までです</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>there are no stories</source>
   <translation>層がありません</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{} stories are past the limit of {}</source>
   <translation>{} 層は上限の {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>it buckles under gravity: P-delta takes away more than its stiffness</source>
   <translation>自重で座屈します。P-Δ 効果による剛性低下が層剛性を上回ります</translation>
  </message>
  <message>
   <location filename="../../core/model/compare_settings.cpp" />
   <source>{} has {} values, past the limit of {}</source>
   <translation>{} の値は {} 個で、上限の {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/model/compare_settings.cpp" />
   <source>{} must rise, but {} follows {}</source>
   <translation>{0} は昇順にしてください。{2} の後に {1} があります</translation>
  </message>
  <message>
   <location filename="../../core/model/compare_settings.cpp" />
   <source>up to {} layouts are compared at once, so untick another first</source>
   <translation>同時に比較できる配置は {} 件までです。先に他のチェックを外してください</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>building</source>
   <translation>建物</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>damping</source>
   <translation>減衰</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>frame</source>
   <translation>骨組</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>goal</source>
   <translation>設計目標</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>hazards</source>
   <translation>入力地震動</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>layout</source>
   <translation>配置</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>schedule</source>
   <translation>製品の割り付け</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>{} must be greater than 0, but is {:g}</source>
   <translation>{} には 0 より大きい値が必要です（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>{} must be 0 or more, but is {:g}</source>
   <translation>{} には 0 以上の値が必要です（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>{} must be from {:g} to {:g}, but is {:g}</source>
   <translation>{} には {:g}〜{:g} の値が必要です（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>there is no node {}; the frame has {}</source>
   <translation>節点 {} はありません。骨組の節点数は {} です</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>both ends are node {}, so it has zero length</source>
   <translation>両端が節点 {} のため、長さが 0 です</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>a coordinate needs an offset variable, and a section an area variable</source>
   <translation>座標にはオフセット変数を、断面には断面積変数を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>{} are past the limit of {}</source>
   <translation>{} は上限の {} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>variable {}</source>
   <translation>変数 {}</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>it needs a name that does not start with a minus sign</source>
   <translation>マイナス記号で始まらない名前が必要です</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>the name "{}" is already taken</source>
   <translation>名前「{}」はすでに使われています</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>its lower bound is above its upper bound</source>
   <translation>下限が上限を上回っています</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>member {}</source>
   <translation>部材 {}</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>damper {}</source>
   <translation>ダンパー {}</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>there is no area variable "{}"</source>
   <translation>断面積変数「{}」はありません</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>there is no offset variable "{}"</source>
   <translation>オフセット変数「{}」はありません</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>{} has {} values, but needs one, or one for each of the {} stories</source>
   <translation>{} の値は {} 個ですが、1個か、{} 層それぞれの値が必要です</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>goal, story {}</source>
   <translation>設計目標、第{}層</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>give a limit or a limit_fraction</source>
   <translation>limit または limit_fraction を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>give a limit or a limit_fraction, not both</source>
   <translation>limit と limit_fraction はどちらか一方だけを指定してください</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>story {} is locked, but the building has {}</source>
   <translation>第{}層が設置不可とされていますが、建物は {} 層です</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>{}, point {}</source>
   <translation>{}、{}点目</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>the periods must rise</source>
   <translation>周期は昇順にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>trim_end must come after trim_start</source>
   <translation>trim_end は trim_start より後にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>low_pass must be above 0 and above high_pass</source>
   <translation>low_pass は 0 と high_pass より大きくしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>a record needs at least two samples</source>
   <translation>地震記録には2点以上のデータが必要です</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>scale to one of pga, pgv and a spectrum, not to several</source>
   <translation>基準化には pga、pgv、スペクトルのうち1つだけを指定してください</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>it needs a name</source>
   <translation>名前が必要です</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>"{}" cannot be removed while "{}" is scaled to it</source>
   <translation>「{1}」の基準化に使われているため、「{0}」は削除できません</translation>
  </message>
  <message>
   <location filename="../../core/model/identify_options.cpp" />
   <source>the range from {} to {} is empty</source>
   <translation>範囲 {}〜{} が空です</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>there is no story {}: the building has {}</source>
   <translation>第{}層はありません。建物は {} 層です</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>an oil damper (relief_force) must have exponent 1</source>
   <translation>オイルダンパー（relief_force）の exponent は 1 にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>from_floor must be below floor {}</source>
   <translation>from_floor は質点 {} より下にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>layout "{}", damper {}</source>
   <translation>配置「{}」、ダンパー {}</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>layout "{}", device {}</source>
   <translation>配置「{}」、製品 {}</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>the project has no {}s</source>
   <translation>プロジェクトに{}がありません</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>there is no such {}; the project has {}</source>
   <translation>その{}はありません。プロジェクトにあるのは {} です</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>{}s</source>
   <translation>{}</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>{} {}s are past the limit of {}</source>
   <translation>{1}が {0} 件あり、上限の {2} を超えています</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>it is scaled to "{}", which is not a spectrum of this project</source>
   <translation>「{}」に基準化されていますが、このプロジェクトのスペクトルではありません</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>hazard</source>
   <translation>入力地震動</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>the project has none: add a spectrum or a record</source>
   <translation>プロジェクトにありません。スペクトルまたは地震記録を追加してください</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>this method cannot use the double impulse "{}"</source>
   <translation>この手法ではダブルインパルス「{}」を使えません</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the model needs a name</source>
   <translation>型式に名前が必要です</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>a stroke of {:g} m is past that of any damper: check its unit</source>
   <translation>ストローク {:g} m はダンパーとして大きすぎます。単位を確認してください</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>catalogue row {}</source>
   <translation>カタログの{}行目</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the brace angle must be from 0 to 80 degrees (1.396 rad)</source>
   <translation>ブレースの角度は 0〜80 度（1.396 rad）にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>a story must have room for one device, or with pairs for two</source>
   <translation>各層に少なくとも1台（2台1組の場合は2台）設置できる必要があります</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>at least one model must be allowed</source>
   <translation>型式を1つ以上許可してください</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the margin must be from 0 to 200% (2 as a share)</source>
   <translation>余裕度は 0〜200%（比では 2）にしてください</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>it would be past the limit of {} stories</source>
   <translation>上限の {} 層を超えます</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>there is no story {}</source>
   <translation>第{}層はありません</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>at least one story must stay</source>
   <translation>少なくとも1層は必要です</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>one more would be past the limit of {}</source>
   <translation>これ以上追加すると上限の {} を超えます</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>ASCE 7 Table 18.7-1: divided by B, which is 0.8, 1.0, 1.2, 1.5 and 1.8 at 2, 5, 10, 20 and 30%</source>
   <translation>ASCE 7 表 18.7-1: B で除す（減衰定数 2、5、10、20、30% で 0.8、1.0、1.2、1.5、1.8）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>{}, and tends to 1 below T0 = {:.3g} s</source>
   <translation>{}。T0 = {:.3g} s 未満では 1 に近づく</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>tl is {:g} s, but must not be below sd1 / sds = {:.3g} s</source>
   <translation>tl は {:g} s ですが、sd1 / sds = {:.3g} s 以上が必要です</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>ASCE 7 two-period design spectrum, SDS = {:g} g, SD1 = {:g} g, TL = {:g} s</source>
   <translation>ASCE 7 2周期設計用スペクトル、SDS = {:g} g、SD1 = {:g} g、TL = {:g} s</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>ASCE 7-22 multi-period design spectrum, two thirds of the MCER ordinates ({:.3g} g at 1 s), TL = {:g} s</source>
   <translation>ASCE 7-22 多周期設計用スペクトル、MCER の 2/3（1 s で {:.3g} g）、TL = {:g} s</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>MCER ordinates</source>
   <translation>MCER の値</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>The site's risk-targeted Sa at the 22 periods from 0 to 10 s. The design spectrum is two thirds of it.</source>
   <translation>0〜10 s の22周期における、敷地のリスク目標 Sa。設計用スペクトルはその 2/3 です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>{:g} s</source>
   <translation>{:g} s</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>ASCE 7 (United States)</source>
   <translation>ASCE 7（米国）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>Spectrum</source>
   <translation>スペクトル</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>ASCE 7-22 asks for the multi-period spectrum wherever its ordinates are available.</source>
   <translation>ASCE 7-22 は、値が得られる敷地では多周期スペクトルを求めています。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>Two-period</source>
   <translation>2周期</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>Multi-period (7-22)</source>
   <translation>多周期（7-22）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>The design spectral acceleration at short periods.</source>
   <translation>短周期の設計用加速度応答スペクトル値。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>The design spectral acceleration at 1 s.</source>
   <translation>周期 1 s の設計用加速度応答スペクトル値。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/asce7_code.cpp" />
   <source>The long-period transition, past which the spectral displacement is constant.</source>
   <translation>長周期側の遷移周期。これより先は変位一定です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Building Standard Law, Notification 1457: Fh = 1.5 / (1 + 10 h)</source>
   <translation>建築基準法 告示第1457号: Fh = 1.5 / (1 + 10 h)</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Building Standard Law (Notifications 1461 and 1457), {} earthquake, {}, Z = {:g}</source>
   <translation>建築基準法（告示第1461号・第1457号）、{}地震動、{}、Z = {:g}</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>rare</source>
   <translation>稀に発生する</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>very rare</source>
   <translation>極めて稀に発生する</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>ground type {}</source>
   <translation>第{}種地盤</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>engineering bedrock</source>
   <translation>工学的基盤</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Building Standard Law (Japan)</source>
   <translation>建築基準法（告示スペクトル）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>The rare earthquake goes with the damage limit. The very rare one, five times as strong, goes with the safety limit.</source>
   <translation>稀に発生する地震動は損傷限界に、その5倍の極めて稀に発生する地震動は安全限界に対応します。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Rare</source>
   <translation>稀に発生</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Very rare</source>
   <translation>極めて稀に発生</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Ground</source>
   <translation>地盤種別</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Sets Gs, the amplification from the engineering bedrock to the surface.</source>
   <translation>工学的基盤から地表までの増幅率 Gs を定めます。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Type 1 (hard)</source>
   <translation>第1種（硬質）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Type 2 (medium)</source>
   <translation>第2種（普通）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Type 3 (soft)</source>
   <translation>第3種（軟弱）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Bedrock (Gs = 1)</source>
   <translation>工学的基盤（Gs = 1）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Zone factor</source>
   <translation>地域係数</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/bsl_code.cpp" />
   <source>Z, the factor on the whole curve: 1.0, 0.9, 0.8, or 0.7 in Okinawa.</source>
   <translation>スペクトル全体に掛ける係数 Z。1.0、0.9、0.8、沖縄は 0.7 です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Eurocode 8: η = √(10 / (5 + 100 h)), not less than 0.55</source>
   <translation>Eurocode 8: η = √(10 / (5 + 100 h))、0.55 以上</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>tb, tc and td must rise, but are {:g}, {:g} and {:g} s</source>
   <translation>tb、tc、td は昇順が必要ですが、{:g}、{:g}、{:g} s になっています</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>its branch of constant displacement is continued</source>
   <translation>変位一定の領域を延長します</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Eurocode 8 (EN 1998-1:2004) elastic spectrum, Type {}, ground {}, ag = {:g} m/s², S = {:g}, TB = {:g} s, TC = {:g} s, TD = {:g} s</source>
   <translation>Eurocode 8（EN 1998-1:2004）弾性スペクトル、タイプ {}、地盤 {}、ag = {:g} m/s²、S = {:g}、TB = {:g} s、TC = {:g} s、TD = {:g} s</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>{}, where a national annex sets it. Blank: the recommended value.</source>
   <translation>{}（国別附属書で定める場合）。空欄は推奨値です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Eurocode 8</source>
   <translation>Eurocode 8</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Type 2 where the governing earthquakes have a surface-wave magnitude below 5.5.</source>
   <translation>支配的な地震の表面波マグニチュードが 5.5 未満ならタイプ 2 です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Type 1</source>
   <translation>タイプ 1</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Type 2</source>
   <translation>タイプ 2</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>The ground type, from A (rock) to D (soft soil). E is a thin soft layer on rock.</source>
   <translation>地盤種別。A（岩盤）から D（軟弱地盤）まで。E は岩盤上の薄い軟弱層です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>The design ground acceleration on ground A, importance factor included.</source>
   <translation>地盤 A での設計用地動加速度（重要度係数を含む）。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>The soil factor</source>
   <translation>地盤係数</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>The start of the plateau</source>
   <translation>加速度一定領域の始点</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>The end of the plateau</source>
   <translation>加速度一定領域の終点</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>The start of constant displacement</source>
   <translation>変位一定領域の始点</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>its last ordinate is held</source>
   <translation>最後の値を保持します</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>GB 50011-2010, αmax = {:g}, Tg = {:g} s</source>
   <translation>GB 50011-2010、αmax = {:g}、Tg = {:g} s</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>GB 50011: the curve's own γ, η1 and η2 at each damping ratio, η2 not less than 0.55</source>
   <translation>GB 50011: 減衰定数ごとの γ、η1、η2 による（η2 は 0.55 以上）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>GB 50011 (China)</source>
   <translation>GB 50011（中国）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>The largest seismic influence coefficient, Sa / g on the plateau. At intensity 8 it is 0.16 (frequent), 0.45 (design basis) or 0.90 (rare).</source>
   <translation>地震影響係数の最大値（加速度一定領域の Sa / g）。烈度8では 0.16（多遇）、0.45（設防）、0.90（罕遇）です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>The characteristic period, where the plateau ends: from 0.20 to 0.90 s by site class and design group. Nothing is added to it for the rare earthquake.</source>
   <translation>加速度一定領域が終わる特性周期。地盤種別と設計地震分組により 0.20〜0.90 s です。罕遇地震に対する割増しは加えません。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>GB 50011: η2 = 1 + (0.05 − h) / (0.08 + 1.6 h), not less than 0.55</source>
   <translation>GB 50011: η2 = 1 + (0.05 − h) / (0.08 + 1.6 h)、0.55 以上</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>JRA: cD = 1.5 / (40 h + 1) + 0.5</source>
   <translation>道路橋示方書: cD = 1.5 / (40 h + 1) + 0.5</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>JRA Specifications for Highway Bridges, {}, ground {}, zone factor {:g}</source>
   <translation>道路橋示方書、{}、{}種地盤、地域別補正係数 {:g}</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>Level 1</source>
   <translation>レベル1</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>Level 2 Type {}</source>
   <translation>レベル2 タイプ{}</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>JRA highway bridges (Japan)</source>
   <translation>道路橋示方書</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>Motion</source>
   <translation>地震動</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>Level 1 is likely during the service life. Level 2 is the largest credible: Type I at a plate boundary, Type II inland and near.</source>
   <translation>レベル1は供用期間中に発生する確率の高い地震動です。レベル2は最大級の地震動で、タイプIはプレート境界型、タイプIIは内陸直下型です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>Level 2 Type I</source>
   <translation>レベル2 タイプI</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>Level 2 Type II</source>
   <translation>レベル2 タイプII</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>By the ground's period TG = 4 Σ H / Vs: I below 0.2 s, II below 0.6 s, else III.</source>
   <translation>地盤の特性値 TG = 4 Σ H / Vs により、0.2 s 未満は I種、0.6 s 未満は II種、それ以外は III種です。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>I (hard)</source>
   <translation>I種（硬質）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>II (medium)</source>
   <translation>II種（普通）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>III (soft)</source>
   <translation>III種（軟弱）</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/jra_code.cpp" />
   <source>cz, the factor on the whole curve: 1.0, 0.85 and 0.7 in zones A, B and C. Level 2 Type I has factors of its own.</source>
   <translation>スペクトル全体に掛ける係数 cz。地域区分 A、B、C で 1.0、0.85、0.7 です。レベル2 タイプIには別の係数があります。</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>from {:g} to {:g}{}{}</source>
   <translation>{:g}〜{:g}{}{}</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>a number {}</source>
   <translation>{} の数値</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>a list of {} numbers {}</source>
   <translation>{1} の数値 {0} 個のリスト</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} numbers</source>
   <translation>{} 個の数値</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{:g} at {}</source>
   <translation>{1} で {0:g}</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} must be {}, not {}</source>
   <translation>{} には {} が必要ですが、{} になっています</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>design code</source>
   <translation>設計基準</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} must be one of {}, not "{}"</source>
   <translation>{} は {} のいずれかですが、「{}」になっています</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} is read only when {} is "{}"</source>
   <translation>{} は {} が「{}」のときだけ使われます</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} is missing: give {}</source>
   <translation>{} がありません。{} を指定してください</translation>
  </message>
  <message>
   <location filename="../../core/motion/hazard_cache.cpp" />
   <source>there is no code or spectrum hazard "{}" to scale it to</source>
   <translation>基準化の目標とするスペクトル「{}」がありません</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>the spectrum ends at {:g} s, and a period of {:.4g} s is needed: extend it</source>
   <translation>スペクトルは {:g} s までですが、周期 {:.4g} s の値が必要です。範囲を延長してください</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>a double impulse has no spectrum and no accelerogram: choose a code, a spectrum or a record</source>
   <translation>ダブルインパルスにはスペクトルも加速度波形もありません。基準、スペクトル、または地震記録を選んでください</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, channel {:g}</source>
   <translation>{}、成分 {:g}</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, read in {}</source>
   <translation>{}、単位 {} で読み込み</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>it is to match "{}" from {:g} to {:g} s, but that covers only {:g} to {:g} s</source>
   <translation>「{}」に {:g}〜{:g} s で適合させる指定ですが、その範囲は {:g}〜{:g} s しかありません</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>it cannot be scaled, because it or its target is zero</source>
   <translation>記録または目標が 0 のため基準化できません</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The synthetic motions of "{}" miss its spectrum by up to {:.0f}% singly and {:.1f}% in the mean, where {:.0f}% and {:.0f}% are wanted. A longer duration or a smoother spectrum fits better.</source>
   <translation>「{}」の模擬地震動は、目標スペクトルとの差が個別で最大 {:.0f}%、平均で {:.1f}% あります（許容値は {:.0f}% と {:.0f}%）。継続時間を長くするか、滑らかなスペクトルにすると適合度が上がります。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>"{}" reaches {:.3g} g, which hardly any earthquake does. Check its units and its scaling.</source>
   <translation>「{}」は {:.3g} g に達します。地震動としてはまず考えられない大きさです。単位と倍率を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The synthetic motions are fitted from {:g} to {:g} s, and the first period, {:.3g} s, lies outside: they may be weaker or stronger there than the spectrum.</source>
   <translation>模擬地震動の適合範囲は {:g}〜{:g} s で、1次固有周期 {:.3g} s はその外にあります。この周期ではスペクトルより弱いことも強いこともあります。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>"{}" is scaled to a PGV, but its velocity drifts and ends at over half its peak. Correct its baseline or high-pass it first.</source>
   <translation>「{}」は PGV で基準化されていますが、速度がドリフトし、終端で最大値の半分を超えます。先に基線補正かハイパスフィルターを適用してください。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The spectrum "{}" starts at {:g} s. Its first ordinate is used for the shorter periods, down to {:.3g} s.</source>
   <translation>スペクトル「{}」は {:g} s から始まります。それより短い {:.3g} s までの周期には最初の値を使います。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The code defines "{}" only up to {:g} s. For the period of {:.3g} s, {}.</source>
   <translation>基準は「{}」を {:g} s までしか定めていません。周期 {:.3g} s に対しては、{}。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>Critical double impulse, V = {:g} m/s</source>
   <translation>極限的ダブルインパルス、V = {:g} m/s</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>Typed spectrum</source>
   <translation>直接入力のスペクトル</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, {} samples at {:g} s, {}</source>
   <translation>{}、{} 点、時間刻み {:g} s、{}</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>not filtered or corrected</source>
   <translation>フィルター・補正なし</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, {} points from {:g} to {:g} s at 5% damping, linear between them</source>
   <translation>{}、{} 点（{:g}〜{:g} s）、減衰定数 5%、点の間は線形補間</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>a PGA of {:g} m/s²</source>
   <translation>PGA {:g} m/s²</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>a PGV of {:g} m/s</source>
   <translation>PGV {:g} m/s</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>"{}" from {:g} to {:g} s</source>
   <translation>「{}」（{:g}〜{:g} s）</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>not scaled</source>
   <translation>倍率なし</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>scaled by {:g}</source>
   <translation>{:g} 倍</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>scaled by {:.3g} to {}</source>
   <translation>{:.3g} 倍して {} に基準化</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, then by {:g}</source>
   <translation>{}、さらに {:g} 倍</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>processing</source>
   <translation>波形処理</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>trimming leaves less than two samples of a record {:g} s long</source>
   <translation>切り出すと、長さ {:g} s の記録が2点未満になります</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>high_pass must be below {:g} Hz, half the record's sampling rate</source>
   <translation>high_pass はサンプリング周波数の半分の {:g} Hz 未満にしてください</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>trimmed to the part from {:g} to {:g} s</source>
   <translation>{:g}〜{:g} s を切り出し</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>first {:g} s trimmed off</source>
   <translation>最初の {:g} s を除去</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>baseline of order {} removed</source>
   <translation>{}次の基線補正</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>high-pass at {:g} Hz</source>
   <translation>ハイパス {:g} Hz</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>low-pass at {:g} Hz</source>
   <translation>ローパス {:g} Hz</translation>
  </message>
  <message>
   <location filename="../../core/motion/response_spectrum.cpp" />
   <source>response spectrum</source>
   <translation>応答スペクトル</translation>
  </message>
  <message>
   <location filename="../../core/motion/synthesis.cpp" />
   <source>synthetic motions</source>
   <translation>模擬地震動</translation>
  </message>
  <message>
   <location filename="../../core/motion/synthesis.cpp" />
   <source>the spectrum is 0 at {:.3g} s, which no motion can fit</source>
   <translation>{:.3g} s でスペクトルが 0 のため、適合する地震動を作成できません</translation>
  </message>
  <message>
   <location filename="../../core/motion/synthesis.cpp" />
   <source>they are fitted between {:g} and 5 s, and the spectrum covers only {:g} to {:g} s</source>
   <translation>適合範囲は {:g}〜5 s ですが、スペクトルの範囲は {:g}〜{:g} s しかありません</translation>
  </message>
  <message>
   <location filename="../../ui/document/document.cpp" />
   <source>the project changed while this was being entered</source>
   <translation>入力中にプロジェクトが変更されました</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Dashpot ended without closing. An untitled project was kept as it stood at %1.</source>
   <translation>Dashpot は前回、正常に終了しませんでした。無題のプロジェクトが %1 時点の状態で残っています。</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Dashpot ended without closing. The unsaved changes to %1 were kept as they stood at %2.

The file itself stays as it is until you save.</source>
   <translation>Dashpot は前回、正常に終了しませんでした。%1 の未保存の変更が %2 時点の状態で残っています。

保存するまで、ファイル自体は変更されません。</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Recover unsaved work</source>
   <translation>未保存の作業の復元</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>&amp;Recover</source>
   <translation>復元(&amp;R)</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>&amp;Discard</source>
   <translation>破棄(&amp;D)</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>&amp;Later</source>
   <translation>後で(&amp;L)</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Another program has changed %1 since it was opened or saved here. Overwriting it loses those changes.</source>
   <translation>%1 は、ここで開いた後または保存した後に、他のプログラムによって変更されています。上書きするとその変更は失われます。</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>The file has changed on disk</source>
   <translation>ファイルが変更されています</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Save &amp;as…</source>
   <translation>名前を付けて保存(&amp;A)…</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>&amp;Overwrite</source>
   <translation>上書き(&amp;O)</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>The project was not opened</source>
   <translation>プロジェクトを開けませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>Unsaved changes</source>
   <translation>未保存の変更</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>This project has unsaved changes. Save them?</source>
   <translation>このプロジェクトには未保存の変更があります。保存しますか？</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>Open a project</source>
   <translation>プロジェクトを開く</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>Dashpot projects (*.dashpot *.json);;All files (*)</source>
   <translation>Dashpot プロジェクト (*.dashpot *.json);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>Save the project</source>
   <translation>プロジェクトの保存</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>Dashpot project (*.dashpot)</source>
   <translation>Dashpot プロジェクト (*.dashpot)</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>The project was not saved</source>
   <translation>プロジェクトを保存できませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/document/recovery_copy.cpp" />
   <source>the folder cannot be written</source>
   <translation>フォルダーに書き込めません</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Frame drawing</source>
   <translation>骨組の図</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Drag a support sideways. Up and Down select a node, and Left and Right move it, by less with Shift.</source>
   <translation>支点を左右にドラッグします。↑↓で節点を選び、←→で移動します。Shift 併用で細かく動きます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Move a node</source>
   <translation>節点の移動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Node %1 is at x = %2.</source>
   <translation>節点 %1 の位置は x = %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>"{}" is not one of {}</source>
   <translation>「{}」は {} のいずれでもありません</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>From node</source>
   <translation>始端節点</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>To node</source>
   <translation>終端節点</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The number of the node at this end.</source>
   <translation>この端の節点番号。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>add two nodes first</source>
   <translation>先に節点を2つ追加してください</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The offset variable that moves this coordinate, with a minus sign for the opposite way. Blank: none.</source>
   <translation>この座標を動かすオフセット変数。逆向きにはマイナス記号を付けます。空欄はなし。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Area</source>
   <translation>断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>A number, or the name of an area variable.</source>
   <translation>数値、または断面積変数の名前。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Nodes</source>
   <translation>節点</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>To the right. Where it follows a variable, an entry sets that variable.</source>
   <translation>右向きが正。変数に連動する場合、入力するとその変数が変わります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Upward. Where it follows a variable, an entry sets that variable.</source>
   <translation>上向きが正。変数に連動する場合、入力するとその変数が変わります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Support</source>
   <translation>支点</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>A roller is free in x, and held in y both ways.</source>
   <translation>ローラーは x 方向に自由で、y 方向は上下とも拘束されます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Free</source>
   <translation>自由</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Pinned</source>
   <translation>ピン</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Roller</source>
   <translation>ローラー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Fixed</source>
   <translation>固定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Mass</source>
   <translation>質量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>It acts in x and in y. Members have no mass of their own.</source>
   <translation>x、y 両方向に作用します。部材自体は質量を持ちません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>x follows</source>
   <translation>x の連動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>y follows</source>
   <translation>y の連動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Members</source>
   <translation>部材</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Type</source>
   <translation>種別</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>A bar is pin-ended. A beam also bends, is rigidly joined, and needs its second moment first.</source>
   <translation>棒材は両端ピンです。梁材は曲げも負担する剛接合で、先に断面二次モーメントが必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Bar</source>
   <translation>棒材</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Beam</source>
   <translation>梁材</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Second moment</source>
   <translation>断面二次 I</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Of the section's area, I. A bar does not use it.</source>
   <translation>断面二次モーメント I。棒材では使いません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Modulus</source>
   <translation>ヤング率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Young's modulus, E.</source>
   <translation>ヤング係数 E。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Dampers</source>
   <translation>ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Force over velocity, along the line between its nodes.</source>
   <translation>節点を結ぶ方向の、減衰力と速度の比。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Role</source>
   <translation>区分</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>An existing damper always acts. An added one acts only in the case with added dampers, and is a candidate of the least-damping design.</source>
   <translation>既設のダンパーは常に作用します。付加ダンパーは「付加ダンパーあり」の場合のみ作用し、最小減衰設計の対象になります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Existing</source>
   <translation>既設</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Added</source>
   <translation>付加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Variables</source>
   <translation>設計変数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>An offset moves the nodes that follow it. An area sizes the members that name it.</source>
   <translation>オフセットは連動する節点を動かします。断面積は、それを指定した部材の断面を決めます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Offset</source>
   <translation>オフセット</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Name</source>
   <translation>名前</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Nodes and members refer to it by this name.</source>
   <translation>節点と部材は、この名前で変数を参照します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Value</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>In this design. It may lie outside the bounds.</source>
   <translation>この設計での値。上下限の外でも構いません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Lower bound</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The least that the optimiser may choose.</source>
   <translation>最適化で選べる最小値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Upper bound</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The most that the optimiser may choose.</source>
   <translation>最適化で選べる最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Its value in the model that this design is compared with. Blank: the same.</source>
   <translation>比較対象のモデルでの値。空欄は同じ値です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Add</source>
   <translation>追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Adds a row at the end.</source>
   <translation>末尾に行を追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Remove</source>
   <translation>削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Removes the selected rows. A node takes its members and dampers with it.</source>
   <translation>選択した行を削除します。節点を削除すると、接続する部材とダンパーも削除されます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Edit the frame</source>
   <translation>骨組の編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>%1 (%2)</source>
   <translation>%1 (%2)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Select the rows to remove.</source>
   <translation>削除する行を選択してください。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>the clipboard has more rows than a frame may have</source>
   <translation>クリップボードの行数が骨組の上限を超えています</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>the clipboard has more columns than there are from here on</source>
   <translation>クリップボードの列数が、ここから右の列数を超えています</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>row {}</source>
   <translation>{}行目</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>New frame</source>
   <translation>新しい骨組</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Stories</source>
   <translation>層数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The number of stories above the base.</source>
   <translation>支持構造より上の層数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Bays</source>
   <translation>スパン数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The number of bays. A flexible base carries one.</source>
   <translation>スパンの数。柔な支持構造では1スパンです。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Span</source>
   <translation>スパン長</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>From column to column.</source>
   <translation>柱から柱までの距離。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Story height</source>
   <translation>階高</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>From floor to floor.</source>
   <translation>床から床までの高さ。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Mass of a floor</source>
   <translation>各階の質量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>All that this frame carries at one floor.</source>
   <translation>この骨組が1つの床で負担する全質量。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Young's modulus of every member.</source>
   <translation>全部材のヤング係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The area of the section.</source>
   <translation>断面積。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The second moment of the section's area, for bending in the frame's plane.</source>
   <translation>骨組の面内曲げに対する断面二次モーメント。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Column area</source>
   <translation>柱の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Column second moment</source>
   <translation>柱の断面二次モーメント</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Beam area</source>
   <translation>梁の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Beam second moment</source>
   <translation>梁の断面二次モーメント</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base height</source>
   <translation>支持構造の高さ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>From the supports to the base beam.</source>
   <translation>支点から基礎梁までの高さ。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Mass of the base beam</source>
   <translation>基礎梁の質量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Half of it lies at each end.</source>
   <translation>両端に半分ずつ配置します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base beam area</source>
   <translation>基礎梁の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base beam second moment</source>
   <translation>基礎梁の断面二次モーメント</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Outer bar area</source>
   <translation>外側の棒材の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Of the two bars that lean inward. The bounds on the other bars are scaled to it.</source>
   <translation>内側に傾いた2本の棒材の値。他の棒材の上下限はこれに比例します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base</source>
   <translation>支持構造</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>A flexible base is a heavy beam on a truss, which can be tuned to rock against the frame's sway.</source>
   <translation>柔な支持構造はトラス上の重い梁で、骨組の水平変形と逆向きにロッキングするよう調整できます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Flexible truss</source>
   <translation>柔なトラス</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Fixed columns</source>
   <translation>柱脚固定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_form.cpp" />
   <source>by story</source>
   <translation>層ごと</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_form.cpp" />
   <source>it must be a whole number from 1</source>
   <translation>1 以上の整数を入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Impulse velocity</source>
   <translation>入力速度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>V: the velocity that each of the two impulses gives the floors.</source>
   <translation>V: 2回のインパルスがそれぞれ各質点に与える速度。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Target drift</source>
   <translation>目標層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The first stage adds dampers until every story is within this drift.</source>
   <translation>第1段階では、全層がこの層間変位に収まるまでダンパーを追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>yield drift</source>
   <translation>降伏変位</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Increment</source>
   <translation>増分</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The damping that one step adds to one story.</source>
   <translation>1ステップで1つの層に追加する減衰係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Steps</source>
   <translation>ステップ数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The number of increments. The budget is this times the increment.</source>
   <translation>増分の回数。総量は、これに増分を掛けた値です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Budget</source>
   <translation>総量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The total damping to share among the stories.</source>
   <translation>各層に配分する減衰係数の総和。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Mode</source>
   <translation>モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The mode at whose frequency the sum of drift amplitudes is made least.</source>
   <translation>このモードの振動数で、層間変位振幅の和を最小にします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The mean from seven motions on, else the worst</source>
   <translation>7波以上は平均値、それ未満は最大値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The worst motion</source>
   <translation>全波の最大値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The mean of the motions</source>
   <translation>全波の平均値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Judge by</source>
   <translation>評価方法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Statistic</source>
   <translation>統計量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>How the motions' peaks are combined.</source>
   <translation>各波の最大応答をまとめる方法。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Damper exponent</source>
   <translation>速度指数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>a in force = c |v|^a, from 0.1 to 2. It changes the unit of c and of its bound.</source>
   <translation>減衰力 = c |v|^a の a（0.1〜2）。c とその上限の単位が変わります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Brace stiffness</source>
   <translation>支持部材剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>A story's horizontal brace stiffness, in series with its added dampers.</source>
   <translation>付加ダンパーと直列になる、層の支持部材の水平剛性。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>rigid</source>
   <translation>剛</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Floor acceleration ≤</source>
   <translation>床応答加速度 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The limit on each floor's absolute acceleration.</source>
   <translation>各質点の絶対加速度の制限値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>no limit</source>
   <translation>制限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Damper force ≤</source>
   <translation>ダンパー力 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The limit on the horizontal force of each story's dampers together.</source>
   <translation>各層のダンパーの水平力の合計に対する制限値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Story shear ≤</source>
   <translation>層せん断力 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The limit on all the shear that crosses a story, dampers included.</source>
   <translation>ダンパー負担分を含む層せん断力の制限値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Time-history goal</source>
   <translation>時刻歴応答解析の設計目標</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Damper type and more limits…</source>
   <translation>ダンパー特性とその他の制限…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Goal</source>
   <translation>設計目標</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Method</source>
   <translation>手法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Choose a method…</source>
   <translation>手法を選択…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Time history</source>
   <translation>時刻歴応答解析</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The least damping that meets the limits in nonlinear time history.</source>
   <translation>非線形時刻歴応答解析で制限値を満たす最小の減衰。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Spectrum estimate</source>
   <translation>応答スペクトル法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The least damping that meets the limit by the response spectrum.</source>
   <translation>応答スペクトル法で制限値を満たす最小の減衰。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Places a budget step by step against a near-fault pulse.</source>
   <translation>断層近傍のパルスに対し、所定の総量を逐次配置します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Transfer function</source>
   <translation>伝達関数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Places a budget for the least drift at one mode.</source>
   <translation>あるモードの層間変位が最小になるよう、所定の総量を配置します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Kind of bound</source>
   <translation>上限の種類</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Bound each story's added dampers by their coefficient c, or by the story damping ratio c / (2 √(k m)).</source>
   <translation>各層の付加ダンパーの上限を、減衰係数 c または層の減衰定数 c / (2 √(k m)) で与えます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>c a story ≤</source>
   <translation>各層の c ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Story ratio ≤</source>
   <translation>層減衰定数 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Upper bound on c</source>
   <translation>c の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The most damping that may be added to one story.</source>
   <translation>1つの層に付加できる減衰係数の最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>no bound</source>
   <translation>上限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Upper bound on the story ratio</source>
   <translation>層減衰定数の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The most damping that may be added to one story, as c / (2 √(k m)). The modes gain far less.</source>
   <translation>1つの層に付加できる減衰の最大値を c / (2 √(k m)) で表したもの。モード減衰定数の増加はこれよりかなり小さくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Existing dampers</source>
   <translation>既設ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>A layout that is already in the building: it stays, and is not counted.</source>
   <translation>すでに建物にある配置。そのまま残し、総量には数えません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>None</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>processed</source>
   <translation>処理済み</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>PGA %1</source>
   <translation>PGA %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>PGV %1</source>
   <translation>PGV %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>fitted to %1</source>
   <translation>%1 に適合</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Edit…</source>
   <translation>編集…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Change the selected earthquake, or process and scale the selected records.</source>
   <translation>選択した地震動を変更するか、選択した地震記録の波形処理と基準化を行います。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Take the selected earthquakes out of the project.</source>
   <translation>選択した地震動をプロジェクトから削除します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Scale factor</source>
   <translation>倍率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Multiplies the selected earthquakes, after any scaling to a peak or a spectrum.</source>
   <translation>最大値やスペクトルへの基準化の後、選択した地震動に掛ける係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Earthquakes of the project</source>
   <translation>プロジェクトの地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>The goal must be met under the ticked earthquakes. Drop record or spectrum files on the window to add them.</source>
   <translation>チェックした地震動に対して設計目標を満たします。地震記録やスペクトルのファイルは、ウィンドウにドロップして追加できます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Scale earthquake</source>
   <translation>地震動の倍率変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Earthquakes</source>
   <translation>地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Add an earthquake</source>
   <translation>地震動の追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Add recorded earthquakes, a spectrum from a file, or a design code's spectrum.</source>
   <translation>地震記録、ファイルのスペクトル、または設計基準のスペクトルを追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Records or spectra from &amp;files…</source>
   <translation>ファイルから地震記録・スペクトル(&amp;F)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>A &amp;suite from a folder…</source>
   <translation>フォルダーから地震動群(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>A spectrum or record from the &amp;clipboard…</source>
   <translation>クリップボードからスペクトル・地震記録(&amp;C)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>&amp;Double impulse…</source>
   <translation>ダブルインパルス(&amp;D)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>various</source>
   <translation>複数の値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>The goal needs at least one earthquake.</source>
   <translation>設計目標には1つ以上の地震動が必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Earthquakes of the goal</source>
   <translation>設計目標の対象地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Remove earthquake</source>
   <translation>地震動の削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>What figures, reports and the command line call this earthquake.</source>
   <translation>図・計算書・コマンドラインでのこの地震動の呼び名。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>The code's own, else JRA</source>
   <translation>各基準の式（なければ道路橋示方書）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>Damping correction</source>
   <translation>減衰補正</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>Whose rule turns the spectrum at 5% into one at the building's damping, in the spectrum method. A time history needs none.</source>
   <translation>応答スペクトル法で、h = 5% のスペクトルを建物の減衰定数に換算する式。時刻歴応答解析では使いません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Spectrum at 5% damping</source>
   <translation>応答スペクトル（h = 5%）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Period</source>
   <translation>周期</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Sa</source>
   <translation>Sa</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>The others</source>
   <translation>その他</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Mean of %1 records</source>
   <translation>%1波の平均</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>PGA %1 m/s² (%2 g, %3 gal), PGV %4, %5 s long.
%6; %7.</source>
   <translation>PGA %1 m/s²（%2 g、%3 gal）、PGV %4、継続時間 %5 s。
%6。%7。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Acceleration</source>
   <translation>加速度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Velocity</source>
   <translation>速度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Time</source>
   <translation>時間</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Over these periods the mean is %1% to %2% of the target.</source>
   <translation>この周期範囲で、平均は目標の %1%〜%2% です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Over these periods Sa is %1% to %2% of the target.</source>
   <translation>この周期範囲で、Sa は目標の %1%〜%2% です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_preview.cpp" />
   <source>There is no spectrum to show.</source>
   <translation>表示するスペクトルがありません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_preview.cpp" />
   <source>Point here to read the other warnings.</source>
   <translation>ここにポインターを置くと他の警告を表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Suite of %1 Records</source>
   <translation>地震動群（%1波）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Record</source>
   <translation>地震記録</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Process records</source>
   <translation>地震記録の処理</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Show</source>
   <translation>表示</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The record whose settings and waveform are shown. A change applies to all.</source>
   <translation>設定と波形を表示する記録。変更はすべての記録に適用されます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Processing</source>
   <translation>波形処理</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Keep from</source>
   <translation>開始時刻</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The time in the file at which the record is to start.</source>
   <translation>記録の始点とする、ファイル内の時刻。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>the start</source>
   <translation>先頭</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Keep until</source>
   <translation>終了時刻</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The time in the file at which the record is to end.</source>
   <translation>記録の終点とする、ファイル内の時刻。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>the end</source>
   <translation>末尾</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Leave as it is</source>
   <translation>補正しない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Remove the mean</source>
   <translation>平均値を除去</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Remove a straight line</source>
   <translation>直線を除去</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Remove a polynomial of order %1</source>
   <translation>%1次多項式を除去</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Baseline</source>
   <translation>基線補正</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>A least-squares polynomial that is taken from the acceleration.</source>
   <translation>最小二乗法で求めた多項式を加速度から差し引きます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>High-pass at</source>
   <translation>ハイパス</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Slower motion is filtered out. Keep it well below the building's first frequency.</source>
   <translation>これより低い振動数を除去します。建物の1次固有振動数より十分低くしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>no filter</source>
   <translation>フィルターなし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Low-pass at</source>
   <translation>ローパス</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Faster motion is filtered out.</source>
   <translation>これより高い振動数を除去します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Nothing: as recorded</source>
   <translation>なし（原波）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>A PGA</source>
   <translation>PGA を指定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>A PGV of 25 cm/s</source>
   <translation>PGV 25 cm/s</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>A PGV of 50 cm/s</source>
   <translation>PGV 50 cm/s</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Another PGV</source>
   <translation>PGV を指定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The target spectrum</source>
   <translation>目標スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Scale to</source>
   <translation>基準化</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>What each record is brought to, after processing.</source>
   <translation>波形処理の後、各記録を合わせる目標。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Scaling</source>
   <translation>基準化と倍率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>PGA</source>
   <translation>PGA</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The peak ground acceleration to scale to.</source>
   <translation>基準化する最大地動加速度。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>PGV</source>
   <translation>PGV</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The peak ground velocity to scale to.</source>
   <translation>基準化する最大地動速度。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>From period</source>
   <translation>下限周期</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The shortest period of the fit, often 0.2 times the building's first.</source>
   <translation>適合させる最短の周期。建物の1次固有周期の 0.2 倍がよく使われます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>To period</source>
   <translation>上限周期</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The longest period of the fit, often 1.5 to 2 times the building's first.</source>
   <translation>適合させる最長の周期。建物の1次固有周期の 1.5〜2 倍がよく使われます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Multiplies the record last, after any scaling to a peak or a spectrum.</source>
   <translation>最大値やスペクトルへの基準化の後、最後に記録に掛ける係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Target spectrum</source>
   <translation>目標スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The spectrum that the records are drawn against, and may be scaled to.</source>
   <translation>記録と重ねて表示し、基準化の目標にもできるスペクトル。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>New earthquake</source>
   <translation>新しい地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>The ground's change of velocity at each of the two impulses.</source>
   <translation>2回のインパルスそれぞれでの地動速度の変化。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Multiplies the whole earthquake.</source>
   <translation>地震動全体に掛ける係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Add earthquake</source>
   <translation>地震動の追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Edit earthquake</source>
   <translation>地震動の編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Two opposite impulses stand for a near-fault pulse. The second strikes at the moment that is worst for the building.</source>
   <translation>逆向きの2つのインパルスで断層近傍のパルスを表します。第2インパルスは、建物にとって最悪のタイミングで作用します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Synthetic motions for time history</source>
   <translation>時刻歴応答解析用の模擬地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Motions</source>
   <translation>波数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>How many accelerograms are fitted to the spectrum.</source>
   <translation>スペクトルに適合させる加速度波形の数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Duration</source>
   <translation>継続時間</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>The length of each synthetic motion.</source>
   <translation>各模擬地震動の長さ。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Seed</source>
   <translation>乱数シード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Sets the random phases. The same seed always gives the same motions.</source>
   <translation>ランダム位相を決めます。同じシードからは常に同じ地震動が得られます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>the code's own</source>
   <translation>基準の値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limited quantity</source>
   <translation>制限する応答量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Displacement is a floor's movement from the ground, drift its movement from the floor below, and the drift ratio that drift over the story's height.</source>
   <translation>変位は地面に対する質点の動き、層間変位は直下の質点に対する動き、層間変形角は層間変位を階高で除した値です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Displacement ≤</source>
   <translation>変位 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Drift ≤</source>
   <translation>層間変位 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Drift ratio ≤</source>
   <translation>層間変形角 ≤</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit</source>
   <translation>制限値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>The limit for all stories, such as 1/150 or 0.5%. The story table sets one a story.</source>
   <translation>全層共通の制限値（1/150、0.5% など）。層ごとの値は層の表で設定します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit slider</source>
   <translation>制限値のスライダー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Drag to the left for a stricter limit.</source>
   <translation>左へドラッグすると制限が厳しくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit each story to a share of what it does with no viscous dampers, not even existing ones.</source>
   <translation>既設分も含め粘性ダンパーがないときの応答に対する比率で、各層を制限します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Kind of limit</source>
   <translation>制限値の種類</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>As a share of today's response</source>
   <translation>現状の応答に対する比率で指定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>As a share of the bare response</source>
   <translation>ダンパーなしに対する比率で指定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Catalogue</source>
   <translation>カタログ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Add model</source>
   <translation>型式を追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Adds a copy of the current row, to type over.</source>
   <translation>現在の行の複製を追加します。書き換えて使います。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Remove model</source>
   <translation>型式を削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Removes the selected rows.</source>
   <translation>選択した行を削除します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Generic catalogue</source>
   <translation>汎用カタログ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Replaces the catalogue by made-up devices of no maker.</source>
   <translation>カタログを、特定のメーカーによらない架空の製品に置き換えます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Import catalogue…</source>
   <translation>カタログを読み込む…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Replaces the catalogue by a CSV or .xlsx table with the headings model, c, exponent, max_force, max_stroke and price, and optionally max_velocity. Its numbers are in N, m and s, unless a heading gives a unit, as in “max_force (kN)”.</source>
   <translation>カタログを、見出し model、c、exponent、max_force、max_stroke、price（任意で max_velocity）を持つ CSV または .xlsx の表に置き換えます。「max_force (kN)」のように見出しに単位がなければ、数値の単位は N、m、s です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Import catalogue</source>
   <translation>カタログの読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Tables (*.csv *.txt *.tsv *.xlsx);;All files (*)</source>
   <translation>表 (*.csv *.txt *.tsv *.xlsx);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Model</source>
   <translation>型式</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The name that the device is ordered by.</source>
   <translation>発注に用いる製品の名称。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Of one device along its axis: force = c × velocity^α.</source>
   <translation>1台の軸方向の値。減衰力 = c × 速度^α。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The velocity's exponent, from 0.1 to 2. A linear device has 1.</source>
   <translation>速度指数（0.1〜2）。線形の製品は 1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Force</source>
   <translation>力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The rated force.</source>
   <translation>定格減衰力。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Stroke</source>
   <translation>ストローク</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The rated stroke, either way from the middle.</source>
   <translation>定格ストローク（中立位置からの片振幅）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The rated velocity. Left blank, it is the one at the rated force, shown in grey.</source>
   <translation>定格速度。空欄では定格減衰力での速度とし、灰色で表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Price</source>
   <translation>価格</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Of one device with its brace and fitting, in any one currency.</source>
   <translation>支持部材と取付けを含む1台の価格。通貨は任意ですが統一してください。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Edit catalogue</source>
   <translation>カタログの編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Row %1: “%2” was not taken. %3.</source>
   <translation>%1行目: 「%2」は入力できません。%3。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Brace angle</source>
   <translation>ブレースの角度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Of each device's axis from the horizontal. A device takes the drift times its cosine.</source>
   <translation>製品の軸の水平からの角度。製品の変形は、層間変位にその余弦を掛けた値です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Of one device's own brace, along its axis. Blank: a story's devices share the goal's brace, which may be rigid.</source>
   <translation>1台ごとの支持部材の軸剛性。空欄では、設計目標の支持部材（剛の場合もあります）を層内の製品で分担します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>as in the goal</source>
   <translation>設計目標と同じ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Most in a story</source>
   <translation>各層の最大台数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The most devices that one story may hold.</source>
   <translation>1つの層に設置できる台数の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Most models</source>
   <translation>最大型式数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The most different models in the whole building.</source>
   <translation>建物全体で使う型式の種類数の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Margin</source>
   <translation>余裕度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Each device's peak force, velocity and stroke, raised by this share, must be within its ratings.</source>
   <translation>各製品の最大減衰力・速度・ストロークをこの割合だけ割り増しても、定格以内となるようにします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>In pairs</source>
   <translation>2台1組</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Each model comes in even numbers in a story, to be placed symmetrically.</source>
   <translation>対称に配置できるよう、各層の型式ごとの台数を偶数にします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Mix models in a story</source>
   <translation>層内で型式を混用</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Lets one story hold devices of several models.</source>
   <translation>1つの層に複数の型式を設置できるようにします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>no cap</source>
   <translation>上限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Add a story on the roof (Insert).</source>
   <translation>最上部に層を追加します（Insert）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Lock or unlock the story against dampers (L).</source>
   <translation>この層をダンパー設置不可にする、または解除します（L）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag the floor up or down for the story's height (H, Shift+H).</source>
   <translation>床を上下にドラッグして階高を変えます（H、Shift+H）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag the slab's end for the floor's mass (M, Shift+M).</source>
   <translation>スラブの端をドラッグして質量を変えます（M、Shift+M）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag the column outward for more stiffness (K, Shift+K).</source>
   <translation>柱を外側へドラッグすると剛性が上がります（K、Shift+K）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag sideways to size the story's damper by hand (Left, Right). Double-click for its exponent, brace and relief.</source>
   <translation>左右にドラッグしてダンパーの大きさを手動で変えます（←、→）。ダブルクリックで速度指数・支持部材・リリーフを設定します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Click or drag to select stories; Ctrl and Shift add to them (Up, Down). A drag then changes them together.</source>
   <translation>クリックまたはドラッグで層を選択し、Ctrl・Shift で追加します（↑、↓）。選択した層はドラッグでまとめて変更できます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Building drawing</source>
   <translation>建物の図</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Up and Down select stories; Left and Right size their dampers; M, K and H raise mass, stiffness and height, and lower them with Shift; L locks; Insert and Delete add and remove stories.</source>
   <translation>↑↓で層を選択、←→でダンパーの大きさを変更。M、K、H で質量・剛性・階高を増やし、Shift 併用で減らします。L で設置不可、Insert と Delete で層の追加と削除。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Click to draw the first story.</source>
   <translation>クリックして最初の層を作成します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Draw heights to scale</source>
   <translation>階高を縮尺どおりに表示</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_drag.cpp" />
   <source>Story %1 is locked against dampers.</source>
   <translation>第%1層はダンパー設置不可です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_drag.cpp" />
   <source>Change %1</source>
   <translation>%1の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_drag.cpp" />
   <source>Cancel the drag</source>
   <translation>ドラッグの取り消し</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Last optimum</source>
   <translation>前回の最適解</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Closest found</source>
   <translation>最も近い解</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Optimum</source>
   <translation>最適解</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Estimate</source>
   <translation>推定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Story %1 · %2</source>
   <translation>第%1層 · %2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Inherent damping and P-delta</source>
   <translation>構造減衰と P-Δ 効果</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Inherent damping</source>
   <translation>構造減衰</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>The damping of the building itself, without added dampers. It is built from the elastic frame and stays constant.</source>
   <translation>付加ダンパーを除く建物自体の減衰。弾性の架構から作成し、一定とします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>The same in every mode</source>
   <translation>各次一定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Proportional to stiffness</source>
   <translation>剛性比例型</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Rayleigh</source>
   <translation>レーリー型</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>A dashpot in each story</source>
   <translation>各層のダッシュポット</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>it must be at least 0% and less than 100%</source>
   <translation>0% 以上 100% 未満で入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Gravity takes g × (mass carried) / height from each story's stiffness. A drift ratio past 1/10 is then a collapse.</source>
   <translation>各層の剛性から g ×（支持質量）/ 階高 を差し引きます。このとき層間変形角が 1/10 を超えると倒壊とします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>At modes</source>
   <translation>指定モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Gravity</source>
   <translation>重力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Change damping and P-delta</source>
   <translation>減衰と P-Δ 効果の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>First Rayleigh mode</source>
   <translation>レーリー減衰の第1指定モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Second Rayleigh mode</source>
   <translation>レーリー減衰の第2指定モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>A mode in which Rayleigh damping has the given ratio.</source>
   <translation>レーリー減衰が指定の減衰定数になるモード。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Every mode has this ratio. Time histories of tall buildings take longer.</source>
   <translation>すべてのモードがこの減衰定数になります。高層建物では時刻歴応答解析に時間がかかります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Mode 1 has this ratio, and higher modes more, in proportion to their frequency.</source>
   <translation>1次モードがこの減衰定数になり、高次モードは振動数に比例して大きくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Both modes have this ratio; those between them have less, and the others more.</source>
   <translation>2つのモードがこの減衰定数になり、その間のモードは小さく、他は大きくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Each story has a dashpot of 2 × ratio × √(k m). Mode 1 of a tall building then has far less.</source>
   <translation>各層に 2 × 減衰定数 × √(k m) のダッシュポットを置きます。高層建物の1次減衰定数はこれよりかなり小さくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Damping ratio</source>
   <translation>減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>The share of critical damping.</source>
   <translation>臨界減衰に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Include P-delta</source>
   <translation>P-Δ 効果を考慮</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Dampers of “%1”</source>
   <translation>「%1」のダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>This layout is made of catalogue devices. Changing its dampers drops the list of devices and their price.</source>
   <translation>この配置はカタログ製品で構成されています。ダンパーを変更すると、製品の一覧と価格は破棄されます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Edit dampers</source>
   <translation>ダンパーの編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Story</source>
   <translation>層</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>c</source>
   <translation>減衰係数 c</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Exponent</source>
   <translation>速度指数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Brace</source>
   <translation>支持部材</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Relief</source>
   <translation>リリーフ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Add a damper like the selected one, in the story above it. With none selected, it goes in the story that is selected in the drawing.</source>
   <translation>選択中と同じダンパーを1つ上の層に追加します。未選択の場合は、図で選択中の層に追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Remove the selected dampers.</source>
   <translation>選択したダンパーを削除します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>The damper's upper end is the floor above this story.</source>
   <translation>ダンパーの上端は、この層の上の床です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Stories spanned</source>
   <translation>またぐ層数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>More than 1: the lower end is that many floors further down.</source>
   <translation>2以上では、下端がその層数だけ下の床になります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Coefficient c</source>
   <translation>減衰係数 c</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Force = c × velocity^exponent, as the story's horizontal total.</source>
   <translation>減衰力 = c × 速度^指数（層の水平方向の合計）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>From 0.1 to 2; 1 is a linear damper. The number shown for c stays, and its unit follows.</source>
   <translation>0.1〜2。1 は線形ダンパーです。c の表示値は変わらず、単位が変わります。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Horizontal, in series with the damper.</source>
   <translation>ダンパーと直列の水平剛性。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Relief force</source>
   <translation>リリーフ荷重</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>An oil damper is linear up to this force, where its valve opens.</source>
   <translation>オイルダンパーはこの荷重まで線形で、ここでリリーフ弁が開きます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>no relief</source>
   <translation>リリーフなし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Post-relief ratio</source>
   <translation>二次減衰係数比</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>The slope past the relief force, as a share of c.</source>
   <translation>リリーフ後の勾配の c に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>%1, then %2 c</source>
   <translation>%1、以降 %2 c</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>%1 dampers together</source>
   <translation>ダンパー %1 基を一括</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Damper</source>
   <translation>ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>New building</source>
   <translation>新しい建物</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Weight of a floor</source>
   <translation>各階の重量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Every floor gets the same.</source>
   <translation>全階で同じ値とします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>First period</source>
   <translation>1次固有周期</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>The stiffnesses are scaled to give this period. Until you type one, it is 0.03 s for each metre of height, as for a steel frame.</source>
   <translation>この周期になるよう剛性を調整します。入力しない場合は、鉄骨造と同じく高さ 1 m あたり 0.03 s とします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Total weight %1, height %2. Stiffness %3 in the first story and %4 in the top one.</source>
   <translation>総重量 %1、高さ %2。剛性は第1層で %3、最上層で %4。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>The number of stories above ground.</source>
   <translation>地上の層数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Stiffness</source>
   <translation>剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Uniform: the same in every story.
Straight first mode: every story drifts alike in mode 1.
Ai: in proportion to the Japanese design story shear.</source>
   <translation>一様: 全層で同じ。
直線1次モード: 1次モードの層間変位が全層で等しい。
Ai 分布: 設計用層せん断力に比例。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Uniform</source>
   <translation>一様</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Straight first mode</source>
   <translation>直線1次モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Ai distribution</source>
   <translation>Ai 分布</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Yield drift ratio</source>
   <translation>降伏層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Every story yields at this drift over its height, and keeps 5% of its stiffness after that. Blank: the frame stays elastic.</source>
   <translation>各層はこの層間変形角で降伏し、降伏後の剛性は 5% とします。空欄では架構は弾性です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>elastic</source>
   <translation>弾性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Insert a story above</source>
   <translation>上に層を挿入</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Duplicate with dampers</source>
   <translation>ダンパーごと複製</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Lock against dampers</source>
   <translation>ダンパー設置不可にする</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>All story properties…</source>
   <translation>層の全諸元…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Dampers…</source>
   <translation>ダンパー…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Inherent damping and P-delta…</source>
   <translation>構造減衰と P-Δ 効果…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Not done: %1</source>
   <translation>実行できません: %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Add a story</source>
   <translation>層の追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Duplicate stories</source>
   <translation>層の複製</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Remove stories</source>
   <translation>層の削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Lock stories</source>
   <translation>層を設置不可に</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Unlock stories</source>
   <translation>設置不可の解除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_entries.cpp" />
   <source>the project has no goal</source>
   <translation>プロジェクトに設計目標がありません</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_entries.cpp" />
   <source>give the hysteretic damper a stiffness or a yield force first</source>
   <translation>先に履歴ダンパーの剛性か降伏耐力を入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_entries.cpp" />
   <source>By hand</source>
   <translation>手動配置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_model.cpp" />
   <source>%1
Blank: %2.</source>
   <translation>%1
空欄: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_model.cpp" />
   <source>Change stories</source>
   <translation>層の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>the clipboard</source>
   <translation>クリップボード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Story table</source>
   <translation>層の表</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>All story properties</source>
   <translation>層の全諸元</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>All story properties: strength, hysteretic dampers, limits and bounds.</source>
   <translation>層の全諸元: 耐力、履歴ダンパー、制限値、上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Story %1: %2</source>
   <translation>第%1層: %2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Nothing was pasted. %1</source>
   <translation>貼り付けませんでした。%1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Copy cells, and select the cell where the first should go.</source>
   <translation>セルをコピーし、貼り付け先の先頭セルを選択してください。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Numbers such as 1,234 can be read two ways. Copy them without thousands separators.</source>
   <translation>1,234 のような数値は2通りに読めます。桁区切りなしでコピーしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>The clipboard has more columns than there are from here on.</source>
   <translation>クリップボードの列数が、ここから右の列数を超えています。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>%1 rows do not fit from story %2 down. Paste at the top story to add stories.</source>
   <translation>%1 行は第%2層から下に収まりません。層を追加するには最上層に貼り付けてください。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Pasted into stories %1 down to %2, in the units of the headings.</source>
   <translation>第%1層から第%2層まで、見出しの単位で貼り付けました。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Copy</source>
   <translation>コピー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Paste</source>
   <translation>貼り付け</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>All columns</source>
   <translation>すべての列</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Weight instead of mass</source>
   <translation>質量の代わりに重量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Switch mass and weight</source>
   <translation>質量と重量の切り替え</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Stories</source>
   <comment>the title of their table</comment>
   <translation>層の諸元</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>An entry goes to every selected cell of its column. Paste from a spreadsheet with the top story first; more rows add stories. Edits apply at once.</source>
   <translation>入力は、同じ列の選択セルすべてに入ります。表計算ソフトからは最上層を先頭にして貼り付けます。行が多ければ層が追加されます。編集はすぐに反映されます。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Weight</source>
   <translation>重量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The seismic weight of the floor above the story.</source>
   <translation>この層の上の床の地震用重量。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The mass of the floor above the story.</source>
   <translation>この層の上の床の質量。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The frame's story shear over its drift, while elastic.</source>
   <translation>弾性時の架構の層せん断力を層間変位で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Height</source>
   <translation>階高</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Damper c</source>
   <translation>減衰係数 c</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>mixed units</source>
   <translation>単位混在</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The story's viscous dampers together, horizontally, in the current layout. Without one, this is the optimum, and an entry starts a layout from it.</source>
   <translation>現在の配置における、層の粘性ダンパーの水平方向の合計。配置がなければ最適解を示し、入力するとそれをもとに配置を作成します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>none</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The goal's limit in this story. It is set in the goal itself while that is a share of the response without dampers.</source>
   <translation>この層の目標の制限値です。ダンパーなしの応答に対する比率で指定している間は、目標の欄で設定します。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Most c</source>
   <translation>c の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The most c that the optimum may add to the story.</source>
   <translation>最適化でこの層に付加できる c の最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Most ratio</source>
   <translation>減衰定数の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The most c that the optimum may add, as a share of 2√(k m).</source>
   <translation>最適化で付加できる c の最大値を 2√(k m) に対する比で表したもの。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Locked</source>
   <translation>設置不可</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The optimum puts no damper in a locked story.</source>
   <translation>最適化では、設置不可の層にダンパーを置きません。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>no</source>
   <translation>いいえ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Yield shear</source>
   <translation>降伏せん断力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The story shear at which the frame yields.</source>
   <translation>架構が降伏する層せん断力。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Post-yield</source>
   <translation>降伏後剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>ratio</source>
   <translation>比</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The frame's stiffness after yielding, over its elastic stiffness.</source>
   <translation>架構の降伏後剛性の弾性剛性に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Slip share</source>
   <translation>スリップ率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The share of the frame that slips (pinches) after yielding; the rest is bilinear.</source>
   <translation>降伏後にスリップ型となる架構の割合。残りはバイリニア型です。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Hyst. k</source>
   <translation>履歴 剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The elastic stiffness of a hysteretic (yielding) damper beside the frame. A new one starts by yielding at a drift of 1/500.</source>
   <translation>架構と並列の履歴ダンパーの弾性剛性。新規のものは層間変形角 1/500 で降伏するものとします。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Hyst. yield</source>
   <translation>履歴 降伏耐力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The yield force of the hysteretic damper.</source>
   <translation>履歴ダンパーの降伏耐力。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Hyst. slope</source>
   <translation>履歴 二次勾配</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The hysteretic damper's stiffness after yielding, over its elastic stiffness.</source>
   <translation>履歴ダンパーの降伏後剛性の弾性剛性に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Hyst. ultimate</source>
   <translation>履歴 終局耐力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The force at which the hysteretic damper's second slope ends.</source>
   <translation>履歴ダンパーの二次勾配が終わる荷重。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>no end</source>
   <translation>上限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>mixed</source>
   <translation>混在</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>exponents</source>
   <translation>速度指数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>the goal does not take this by story</source>
   <translation>この設計目標では層ごとに指定できません</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>this story's dampers differ in exponent: edit them one by one</source>
   <translation>この層のダンパーは速度指数が異なります。個別に編集してください</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>type 1 to lock the story, or 0</source>
   <translation>設置不可にするには 1、解除するには 0 を入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_figures.cpp" />
   <source>%1 (until collapse)</source>
   <translation>%1（倒壊まで）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Layout</source>
   <translation>配置</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Devices fail</source>
   <translation>ダンパー不合格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Pass</source>
   <translation>OK</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Collapse</source>
   <translation>倒壊</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Fail</source>
   <translation>NG</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>estimate</source>
   <translation>推定</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>double impulse</source>
   <translation>ダブルインパルス</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>time history</source>
   <translation>時刻歴応答解析</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Whether every limit of the goal is met, by %1</source>
   <translation>設計目標のすべての制限値を満たすか（%1による）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Comparison</source>
   <translation>比較</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Total secant c</source>
   <translation>割線 c の総和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Total c</source>
   <translation>c の総和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The sum over all viscous dampers, existing ones included: %1</source>
   <translation>既設を含む全粘性ダンパーの合計: %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Devices</source>
   <translation>台数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The number of catalogue devices in a scheduled layout</source>
   <translation>製品を割り付けた配置でのカタログ製品の台数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The scheduled devices' price, in the catalogue's currency</source>
   <translation>割り付けた製品の価格（カタログの通貨）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Mode 1 damping</source>
   <translation>1次減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>From the diagonal term, inherent damping included. Power-law dampers count at the amplitude that the spectrum estimate gives under the first earthquake.</source>
   <translation>対角項による値で、構造減衰を含みます。べき乗型ダンパーは、最初の地震動に対する応答スペクトル法の振幅で評価します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Worst drift ratio</source>
   <translation>最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The largest peak drift over story height</source>
   <translation>最大層間変位を階高で除した値の全層での最大</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>In story</source>
   <translation>発生層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Where the drift ratio is worst</source>
   <translation>層間変形角が最大となる層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Worst acceleration</source>
   <translation>最大加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The largest peak absolute acceleration of any floor</source>
   <translation>全質点での絶対加速度の最大値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Base shear</source>
   <translation>ベースシア</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The peak of all that crosses story 1, dampers included</source>
   <translation>ダンパー負担分を含む第1層のせん断力の最大値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Transfer sum</source>
   <translation>伝達関数の和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>What the goal makes least: the sum of the stories' drift amplitudes over the ground acceleration, in resonance with the goal's mode</source>
   <translation>設計目標で最小化する量。対象モードの共振時における、地動加速度に対する各層の層間変位振幅の和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Differences from %1</source>
   <translation>「%1」との差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ total c</source>
   <translation>Δ c の総和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ price</source>
   <translation>Δ 価格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ drift</source>
   <translation>Δ 層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ acceleration</source>
   <translation>Δ 加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ base shear</source>
   <translation>Δ ベースシア</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The difference from %1</source>
   <translation>「%1」との差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>The largest drift ratio at each scale: the median of the motions.</source>
   <translation>倍率ごとの最大層間変形角（全波の中央値）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Scale</source>
   <comment>on a motion</comment>
   <translation>倍率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>IDA medians</source>
   <translation>IDA の中央値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>IDA</source>
   <translation>IDA</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>The thin lines are the %1 motions, and the bold line is their median.</source>
   <translation>細線は %1波の各地震動、太線はその中央値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Under the one motion, “%1”.</source>
   <translation>「%1」の1波に対する結果。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Pushover</source>
   <translation>プッシュオーバー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Largest drift ratio</source>
   <translation>最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>The largest drift ratio under the critical double impulse of each velocity.</source>
   <translation>各入力速度の極限的ダブルインパルスに対する最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Design</source>
   <translation>設計</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>A profile for each velocity up to %1; the bold one is the greatest that the layout stands. Red dashes mark yield.</source>
   <translation>%1 までの各入力速度での分布。太線は倒壊しない最大の入力速度、赤の破線は降伏を示します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/mode_figures.cpp" />
   <source>Mode shapes</source>
   <translation>固有モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/mode_figures.cpp" />
   <source>Participation βφ</source>
   <translation>刺激関数 βφ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/mode_figures.cpp" />
   <source>%1: %2 s</source>
   <translation>%1次: %2 s</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/mode_figures.cpp" />
   <source>, h %1%</source>
   <translation>、h %1%</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/spectrum_figure.cpp" />
   <source>Records</source>
   <translation>地震記録</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Mode %1</source>
   <translation>%1次モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>α, modal displacement</source>
   <translation>α（モード変位）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>α, modal drift</source>
   <translation>α（モード層間変位）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Which mode drives it</source>
   <translation>支配的なモード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Which story damps it</source>
   <translation>減衰に効く層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>γ = ∂h mode / ∂h story</source>
   <translation>γ = ∂h モード / ∂h 層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>What each story buys</source>
   <translation>各層の効果</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>c saved elsewhere per c here</source>
   <translation>この層の c あたりの他層の c 削減量</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>pays</source>
   <translation>有効</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Relief, against the best story</source>
   <translation>低減効果（最良の層との比）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Untitled</source>
   <translation>無題</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Save Figure</source>
   <translation>図の保存</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>SVG drawing</source>
   <translation>SVG 図面</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>PDF document</source>
   <translation>PDF 文書</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>PNG picture</source>
   <translation>PNG 画像</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Print figure</source>
   <translation>図の印刷</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>The printer or its output file could not be opened.</source>
   <translation>プリンターまたは出力ファイルを開けませんでした。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Copy Figure</source>
   <translation>図をコピー(&amp;C)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Save Figure…</source>
   <translation>図を保存(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Print Figure…</source>
   <translation>図を印刷(&amp;P)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Copy &amp;Data</source>
   <translation>データをコピー(&amp;D)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Export Data…</source>
   <translation>データを書き出す(&amp;E)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Save as</source>
   <translation>名前を付けて保存</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>The file was not saved</source>
   <translation>ファイルを保存できませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Excel workbook</source>
   <translation>Excel ブック</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>CSV text</source>
   <translation>CSV テキスト</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_export.cpp" />
   <source>the image is too large</source>
   <translation>画像が大きすぎます</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_export.cpp" />
   <source>the name must end in .svg, .pdf or .png</source>
   <translation>拡張子は .svg、.pdf、.png のいずれかにしてください</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Size</source>
   <translation>サイズ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>One column</source>
   <translation>1段幅</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>One column, tall</source>
   <translation>1段幅（縦長）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Page width</source>
   <translation>ページ幅</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Slide</source>
   <translation>スライド</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>A usual size. The text is about 8 points at every size.</source>
   <translation>よく使うサイズ。文字はどのサイズでも約 8 ポイントです。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>&amp;Size</source>
   <translation>サイズ(&amp;S)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Width</source>
   <translation>幅</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source> mm</source>
   <translation> mm</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Height</source>
   <comment>of a figure</comment>
   <translation>高さ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>PNG resolution</source>
   <translation>PNG の解像度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source> dpi</source>
   <translation> dpi</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>The width on paper.</source>
   <translation>紙面での幅。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>The height on paper.</source>
   <translation>紙面での高さ。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Dots per inch. SVG, PDF and print are sharp at any size.</source>
   <translation>1インチあたりのドット数。SVG、PDF、印刷はどのサイズでも鮮明です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Preview</source>
   <translation>プレビュー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/table_export.cpp" />
   <source>the workbook</source>
   <translation>ブック</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/table_export.cpp" />
   <source>the table is larger than a sheet; export it as CSV</source>
   <translation>表がシートに収まりません。CSV で書き出してください</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/table_export.cpp" />
   <source>the name must end in .csv or .xlsx</source>
   <translation>拡張子は .csv か .xlsx にしてください</translation>
  </message>
  <message>
   <location filename="../../ui/figures/figure.cpp" />
   <source>Floor</source>
   <translation>質点</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Drift ratio</source>
   <translation>層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Height</source>
   <comment>above the ground</comment>
   <translation>高さ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Period of the ground</source>
   <translation>地動の周期</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Roof</source>
   <translation>頂部変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Displacement</source>
   <translation>変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Drift net of tilt</source>
   <translation>傾斜を除く層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Harmonic sweep at 1 m/s²</source>
   <translation>調和加振の掃引（1 m/s²）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Sweep, mode by mode</source>
   <translation>モード別の掃引</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Roof by mode, %1</source>
   <translation>モード別の頂部変位、%1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>All modes</source>
   <translation>全モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Base tilt against drift</source>
   <translation>基礎梁の傾斜と層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Drift net of tilt, to the right</source>
   <translation>傾斜を除く層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Tilt to the left</source>
   <translation>左への傾斜</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Before</source>
   <translation>補強前</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Least damping</source>
   <translation>最小減衰</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Case</source>
   <translation>ケース</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The roof's displacement from the ground.</source>
   <translation>地面に対する頂部の変位。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Of the worst story.</source>
   <translation>最大となる層の値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Net of tilt</source>
   <translation>傾斜を除く</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The worst drift ratio without the part that is only the base's tilt. This is what strains the frame.</source>
   <translation>基礎梁の傾斜による分を除いた最大層間変形角。骨組にひずみを生じさせるのはこの成分です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The first period is %1. Add an earthquake to see the response.</source>
   <translation>1次固有周期は %1 です。応答を見るには地震動を追加してください。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The roof moves %1, by an elastic estimate. The first period is %2.</source>
   <translation>弾性の推定による頂部変位は %1 です。1次固有周期は %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The roof moves %1, or %2 as far as on the stiff base, by an elastic estimate. The first period is %3.</source>
   <translation>弾性の推定による頂部変位は %1 で、剛な支持構造の場合の %2 です。1次固有周期は %3 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Modes</source>
   <translation>固有モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The participation factor of the mass-normalised mode.</source>
   <translation>質量で正規化したモードの刺激係数。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The effective mass, as a share of all that can sway.</source>
   <translation>水平に動く全質量に対する有効質量の比。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The mode's peak at the roof.</source>
   <translation>このモードによる頂部の最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Peaks by the response spectrum</source>
   <translation>応答スペクトル法による最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Bar stress</source>
   <translation>棒材の応力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The largest, under gravity and the earthquake together.</source>
   <translation>自重と地震をあわせた最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Uplift</source>
   <translation>引抜き力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The most that one support must hold down.</source>
   <translation>1つの支点に作用する引抜き力の最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Bar forces and stresses</source>
   <translation>棒材の軸力と応力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Tension is positive.</source>
   <translation>引張を正とします。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Either way, by SRSS over all modes.</source>
   <translation>全モードの SRSS による値（正負とも）。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Stress</source>
   <translation>応力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Of both together. Buckling is not checked.</source>
   <translation>両者の合計による値。座屈は検討していません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Vertical reactions</source>
   <translation>鉛直反力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Upward on the frame.</source>
   <translation>骨組に対して上向きを正とします。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>What the support must hold down.</source>
   <translation>支点に作用する引抜き力。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Local optima</source>
   <translation>局所最適解</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Starts</source>
   <translation>初期値の数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>How many of the random starts ended here.</source>
   <translation>この解に収束したランダムな初期値の数。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Mean peaks in time history</source>
   <translation>時刻歴応答の最大値の平均</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Top floor</source>
   <translation>最上階</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Its absolute acceleration.</source>
   <translation>その絶対加速度。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>One time history. The bars' large displacements change the roof's peak by %1%.</source>
   <translation>1波の時刻歴応答。棒材の大変位により、頂部の最大変位は %1% 変化します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The mean of %1 time histories. In the first, the bars' large displacements change the roof's peak by %2%.</source>
   <translation>%1波の時刻歴応答の平均。1波目では、棒材の大変位により頂部の最大変位は %2% 変化します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Added damper</source>
   <translation>付加ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Least c</source>
   <translation>最小の c</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Along the line between its nodes.</source>
   <translation>節点を結ぶ方向の値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The limits could be met at %1 times their size.</source>
   <translation>制限値を %1 倍にすれば満たせます。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Do not rely on these sizes. The estimate asks for %1 in all, but dampers so large work less than it assumes. Try other places or an easier goal.</source>
   <translation>この大きさは信頼できません。推定では合計 %1 が必要ですが、これほど大きなダンパーは推定ほど効きません。設置位置を変えるか、設計目標を緩めてください。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>By an elastic estimate, the goal is met without added dampers.</source>
   <translation>弾性の推定では、付加ダンパーなしで設計目標を満たします。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>By an elastic estimate, %1 in all meets the goal, and is proved to be the least.</source>
   <translation>弾性の推定では、合計 %1 で設計目標を満たし、これが最小であることが証明されています。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>By an elastic estimate, %1 in all meets the goal.</source>
   <translation>弾性の推定では、合計 %1 で設計目標を満たします。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/painting/legend_layout.cpp" />
   <source>+%1 more</source>
   <translation>他 %1 件</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>At %1 it would put in less, but bring collapse.</source>
   <translation>%1 では、入力エネルギーは小さいものの倒壊します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>At %1 it would put in less, but make the worst drift %2% larger.</source>
   <translation>%1 では、入力エネルギーは小さいものの最大層間変形角が %2% 大きくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The critical instant for the second impulse</source>
   <translation>第2インパルスの極限的タイミング</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Time of the second impulse</source>
   <translation>第2インパルスの時刻</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Share of its peak</source>
   <translation>最大値に対する比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Base shear until then (%1)</source>
   <translation>直前までのベースシア（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Energy put in (%1)</source>
   <translation>入力エネルギー（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Worst drift (%1)</source>
   <translation>最大層間変形角（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>First zero</source>
   <translation>最初のゼロ点</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The first impulse alone brings collapse.</source>
   <translation>第1インパルスだけで倒壊します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The base shear never comes back through zero. The second impulse acts at %1, when the momentum is greatest, and puts in %2.</source>
   <translation>ベースシアはゼロに戻りません。第2インパルスは運動量が最大となる %1 に作用し、入力エネルギーは %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The first zero of the base shear is not the worst. The second impulse acts at a later one, at %1, and puts in %2.</source>
   <translation>ベースシアの最初のゼロ点は最悪のタイミングではありません。第2インパルスは後のゼロ点 %1 に作用し、入力エネルギーは %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The second impulse puts in most, %2, at %1, when the base shear first comes back through zero.</source>
   <translation>第2インパルスの入力エネルギーは、ベースシアが最初にゼロに戻る %1 で最大の %2 となります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/modal_expansion_figure.cpp" />
   <source>Drift velocity of story %1 by elastic mode</source>
   <translation>第%1層の層間速度の弾性モード展開</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/modal_expansion_figure.cpp" />
   <source>Drift velocity</source>
   <translation>層間速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/modal_expansion_figure.cpp" />
   <source>Whole</source>
   <translation>全体</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/modal_expansion_figure.cpp" />
   <source>Mode 1</source>
   <translation>1次モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/modal_expansion_figure.cpp" />
   <source>Higher modes (%1% of the RMS)</source>
   <translation>高次モード（RMS の %1%）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Targets met at %1</source>
   <translation>%1 ステップで目標達成</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>The placement ends after %1 steps, before the targets are met.</source>
   <translation>目標を満たす前に、%1 ステップで配置が終わります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>The targets are met from the start, so every step lowers the sum of the drifts.</source>
   <translation>初めから目標を満たしているため、全ステップで層間変位の和を低減します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>The first stage meets the targets at step %1 of %2; the rest lower the sum of the drifts.</source>
   <translation>第1段階は全 %2 ステップ中 %1 ステップ目で目標を満たし、残りで層間変位の和を低減します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>At mode %1 (%2 Hz) the drift amplitudes add up to %3 s², against %4 s² with equal dampers. This is the best of %5 starts, which is no proof that it is the least.</source>
   <translation>%1次モード（%2 Hz）での層間変位振幅の和は %3 s² で、均等配置では %4 s² です。%5 通りの初期値からの最良解であり、最小であることの証明ではありません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>The story that took each increment</source>
   <translation>各増分を配置した層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Step</source>
   <translation>ステップ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Stage 1: to the targets</source>
   <translation>第1段階: 目標まで</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Stage 2: least sum</source>
   <translation>第2段階: 和の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Drifts step by step</source>
   <translation>層間変位の推移</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Peak drift over target</source>
   <translation>最大層間変位 / 目標値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Others</source>
   <translation>その他</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Story %1</source>
   <translation>第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Target</source>
   <translation>目標</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Equal dampers</source>
   <translation>均等配置</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>The building collapses at every velocity of the pushover.</source>
   <translation>プッシュオーバーのすべての入力速度で建物が倒壊します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>At %1 yielding gathers in %2.</source>
   <translation>%1 では%2に塑性化が集中します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>No story has a yield strength, so the drifts cannot show a weak one.</source>
   <translation>降伏耐力を持つ層がないため、変形集中層は判定できません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>At %1 the greatest ductility is %2, and no story stands out as weak.</source>
   <translation>%1 での最大塑性率は %2 で、特に変形が集中する層はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>“%1” has power-law dampers, and so no transfer function.</source>
   <translation>「%1」にはべき乗型ダンパーがあるため、伝達関数がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pushover_figure.cpp" />
   <source>Double impulse pushover</source>
   <translation>ダブルインパルス・プッシュオーバー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pushover_figure.cpp" />
   <source>Yield</source>
   <translation>降伏</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pushover_figure.cpp" />
   <source>Weak, μ = %1</source>
   <translation>変形集中層、μ = %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/transfer_figure.cpp" />
   <source>Drift velocity over ground acceleration</source>
   <translation>地動加速度に対する層間速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/transfer_figure.cpp" />
   <source>Frequency</source>
   <translation>振動数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/transfer_figure.cpp" />
   <source>Sum over the stories</source>
   <translation>全層の和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Damper schedule</source>
   <translation>ダンパーリスト</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Count</source>
   <translation>台数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The peak of one device along its axis, in the worst of the motions, and after the slash its rating. An export holds the peak.</source>
   <translation>全波中の1台の軸方向の最大値。スラッシュの後は定格値です。書き出しには最大値が入ります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Force / rated</source>
   <translation>減衰力 / 定格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Velocity / rated</source>
   <translation>速度 / 定格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Stroke / rated</source>
   <translation>ストローク / 定格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Used</source>
   <comment>of a rating</comment>
   <translation>検定比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The largest share of a rating, the margin included. It passes up to 100.</source>
   <translation>余裕度を含む、定格に対する比の最大値。100 以下で合格です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Devices to order</source>
   <translation>発注する製品</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>c of a device</source>
   <translation>1台の c</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Unit price</source>
   <translation>単価</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Total</source>
   <translation>合計</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Share of limits and ratings used</source>
   <translation>制限値・定格に対する比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Goal's limits</source>
   <translation>設計目標の制限値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Device ratings</source>
   <translation>製品の定格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>This schedule fails.</source>
   <translation>この割り付けは不合格です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>No devices are needed.</source>
   <translation>製品は不要です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The building meets the goal without them, by %1.</source>
   <translation>%1によれば、建物はダンパーなしで設計目標を満たします。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Devices: %1. Price: %2.</source>
   <translation>台数: %1。価格: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>They meet the goal, by %1, and keep their ratings in every motion.</source>
   <translation>%1によれば設計目標を満たし、すべての地震動で定格以内です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>No schedule passes; this is the closest found.</source>
   <translation>合格する割り付けはありません。これは見つかった中で最も近いものです。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Every cheaper schedule was analysed, and fails.</source>
   <translation>これより安い割り付けはすべて解析し、いずれも不合格でした。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>It is the cheapest that passes of %1 analysed; a cheaper one may exist.</source>
   <translation>解析した %1 通りの中で合格する最安のものです。より安いものがある可能性はあります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Rounding the optimum up would cost %1.</source>
   <translation>最適解を切り上げた場合の価格は %1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The devices lie at %1 to the horizontal, and the margin on their ratings is %2.</source>
   <translation>製品の水平からの角度は %1、定格に対する余裕度は %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Each has a brace of %1 along its axis.</source>
   <translation>各製品の支持部材の軸剛性は %1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>They come in pairs.</source>
   <translation>2台1組で設置します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>A story holds one model.</source>
   <translation>1つの層には1型式のみとします。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The cap on devices in a story is %1.</source>
   <translation>各層の台数の上限は %1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The cap on different models is %1.</source>
   <translation>型式数の上限は %1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Drift</source>
   <translation>層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Story shear</source>
   <translation>層せん断力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Damper force</source>
   <translation>ダンパー力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Ductility</source>
   <translation>塑性率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Limit %1</source>
   <translation>制限値 %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Secant c at %1</source>
   <translation>%1 での割線減衰係数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Equal ductility</source>
   <translation>塑性率を一様に</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Equal drift ratio</source>
   <translation>層間変形角を一様に</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Ductility profile</source>
   <translation>塑性率の分布を指定</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Drift ratio profile</source>
   <translation>層間変形角の分布を指定</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Typed matrix</source>
   <translation>行列を直接入力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The building collapses under %1 even with control. The values are those up to the collapse.</source>
   <translation>%1 では、制御しても建物が倒壊します。値は倒壊までのものです。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Under %1 the building collapses without control. With it the largest drift ratio is %2.</source>
   <translation>%1 では、非制御時は建物が倒壊します。制御時の最大層間変形角は %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Under %1, control takes the largest drift ratio from %2 to %3.</source>
   <translation>%1 では、制御により最大層間変形角が %2 から %3 になります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The largest actuator force is %1 at floor %2, %3 of the building's weight.</source>
   <translation>最大の制御力は質点 %2 の %1 で、建物重量の %3 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Peaks are the mean of %1 motions.</source>
   <translation>最大応答は %1波の平均値です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Peaks are the largest of %1 motions.</source>
   <translation>最大応答は %1波の最大値です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control force</source>
   <translation>制御力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Share of the weight</source>
   <translation>建物重量に対する比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Against the ground</source>
   <translation>地面を反力とする場合</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>As a brace below</source>
   <translation>直下の層のブレースとする場合</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Peaks with and without control</source>
   <translation>制御時と非制御時の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Ductility without</source>
   <translation>塑性率（非制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Ductility with</source>
   <translation>塑性率（制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Drift without</source>
   <translation>層間変位（非制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Drift with</source>
   <translation>層間変位（制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The peak of the actuator at the floor above the story.</source>
   <translation>この層の上の床のアクチュエーターの最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Of the weight</source>
   <translation>重量比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Power</source>
   <translation>パワー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The peak that the actuator delivers.</source>
   <translation>アクチュエーターが供給する最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Energy</source>
   <translation>エネルギー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>All that the actuator delivers. What it takes back is not deducted.</source>
   <translation>アクチュエーターが供給する総量。回収分は差し引きません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Without control</source>
   <translation>非制御</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>With control</source>
   <translation>制御</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Under %1, the motion that needs the largest control force.</source>
   <translation>最大の制御力を要する %1 に対する結果。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Under %1.</source>
   <translation>%1 に対する結果。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Drift of story %1</source>
   <translation>第%1層の層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Acceleration of floor %1</source>
   <translation>質点 %1 の加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Hysteresis of story %1</source>
   <translation>第%1層の履歴ループ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Frame force</source>
   <translation>架構のせん断力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control force at floor %1</source>
   <translation>質点 %1 の制御力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Actuator power at floor %1</source>
   <translation>質点 %1 の制御パワー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Energy delivered at floor %1</source>
   <translation>質点 %1 の供給エネルギー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>collapse</source>
   <translation>倒壊</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>No story has a yield strength, so there is no slip to sweep.</source>
   <translation>降伏耐力を持つ層がないため、スリップ率を変化させられません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Largest ductility</source>
   <translation>最大塑性率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Largest acceleration</source>
   <translation>最大加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Largest control force</source>
   <translation>最大制御力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>With control, by slip share</source>
   <translation>スリップ率と制御時の応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The part of each story's strength that slips on reversal instead of reloading.</source>
   <translation>各層の耐力のうち、載荷方向の反転時に再載荷せずスリップする割合。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Force, of the weight</source>
   <translation>制御力の重量比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The building collapses with control in part of the sweep.</source>
   <translation>一部のスリップ率では、制御しても建物が倒壊します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>From no slip to all slip, the ductility with control goes from %1 to %2, and the largest force from %3 to %4 of the weight.</source>
   <translation>スリップなしから完全スリップまでで、制御時の塑性率は %1 から %2 に、最大制御力は建物重量の %3 から %4 になります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>There are no dampers to compare with. Set a goal or make a layout in Design.</source>
   <translation>比較するダンパーがありません。「設計」で設計目標を設定するか、配置を作成してください。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The building collapses with every layout, and stands with control.</source>
   <translation>どの配置でも建物は倒壊しますが、制御時は倒壊しません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control leaves %1 less drift than the best dampers (%2): %3 against %4. It takes actuators of %5 in all.</source>
   <translation>制御時の層間変形角は、最良のダンパー配置（%2）より %1 小さくなります（%4 に対して %3）。アクチュエーターは合計 %5 必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control leaves %1 more drift than the best dampers (%2): %3 against %4. Its actuators of %5 in all buy no drift here.</source>
   <translation>制御時の層間変形角は、最良のダンパー配置（%2）より %1 大きくなります（%4 に対して %3）。合計 %5 のアクチュエーターによる低減効果はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control beside the passive layouts</source>
   <translation>制御とパッシブ配置の比較</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Largest force</source>
   <translation>最大の力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Of one story's dampers together, or of one actuator.</source>
   <translation>1つの層のダンパーの合計、またはアクチュエーター1基の値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>No method can read mode %1. The table says why.</source>
   <translation>どの手法でも%1次モードを同定できません。理由は表に示します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Mode %1: %2 Hz (%3 s) with %4% of damping, by %5, which is the most accurate on a linear building.</source>
   <translation>%1次モード: %2 Hz（%3 s）、減衰定数 %4%。線形の建物で最も精度の高い「%5」によります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>%1 of the %2 methods read it, and give from %3% to %4%.</source>
   <translation>%2 手法のうち %1 手法で同定でき、値は %3%〜%4% です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>One standard deviation of the random error, where the method gives it. Bias comes on top.</source>
   <translation>手法が与える場合の、偶然誤差の1標準偏差。偏りは含みません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Mode %1 by each method</source>
   <translation>各手法による%1次モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>The undamped natural frequency.</source>
   <translation>非減衰固有振動数。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>The damping ratio.</source>
   <translation>減衰定数。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Read from, or why not</source>
   <translation>評価の対象、または評価できない理由</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Damping of mode %1, ± one standard deviation</source>
   <translation>%1次モードの減衰定数（± 1標準偏差）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>%1, mode %2</source>
   <translation>%1、%2次モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Relative amplitude</source>
   <translation>相対振幅</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Relative power</source>
   <translation>相対パワー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Output over input</source>
   <translation>出力 / 入力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Phase lag</source>
   <translation>位相遅れ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Real part</source>
   <translation>実部</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Imaginary part</source>
   <translation>虚部</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Data</source>
   <translation>データ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Points read</source>
   <translation>読み取り点</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Fit</source>
   <translation>フィット</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>%1 read it from: %2.</source>
   <translation>「%1」の評価対象: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>%1 gives no number: %2.</source>
   <translation>「%1」では値が得られません: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Stabilisation of the ARX poles</source>
   <translation>ARX モデルの極の安定化ダイアグラム</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Order</source>
   <translation>次数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Moves</source>
   <translation>変動する極</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Stays put</source>
   <translation>安定な極</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Signals</source>
   <translation>信号</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>As read, in SI units</source>
   <translation>読み込んだ値（SI 単位）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Output</source>
   <translation>出力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Input</source>
   <translation>入力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Read from %1: %2 s at %3 Hz, with the input measured.</source>
   <translation>%1 を評価: %2 s、%3 Hz、入力の計測あり。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Read from %1: %2 s at %3 Hz, taken as a free decay.</source>
   <translation>%1 を評価: %2 s、%3 Hz、自由振動として扱います。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Read from %1: %2 s at %3 Hz, taken as the response to steady random forces.</source>
   <translation>%1 を評価: %2 s、%3 Hz、定常ランダム外力に対する応答として扱います。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Spectrum of the output</source>
   <translation>出力のスペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Coherence</source>
   <translation>コヒーレンス</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The unscaled equivalent damping understates the response: it gives %1 of the roof's acceleration and %2 of the drift.</source>
   <translation>等価減衰をそのまま使うと応答を過小評価します。頂部加速度は %1、層間変位は %2 になります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The unscaled equivalent damping gives %1 of the roof's acceleration and %2 of the drift.</source>
   <translation>等価減衰をそのまま使うと、頂部加速度は %1、層間変位は %2 になります。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>A factor of %1 matches the acceleration.</source>
   <translation>係数 %1 で加速度が一致します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>No factor from 0 to 1.2 matches the acceleration.</source>
   <translation>0〜1.2 のどの係数でも加速度は一致しません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>A factor of %1 matches the drift.</source>
   <translation>係数 %1 で層間変位が一致します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>No factor from 0 to 1.2 matches the drift.</source>
   <translation>0〜1.2 のどの係数でも層間変位は一致しません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Another seed gives other peaks: try several.</source>
   <translation>シードが変わると最大値も変わります。複数試してください。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The roof's acceleration peaks at %1, with a root mean square of %2.</source>
   <translation>頂部加速度の最大値は %1、RMS 値は %2 です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>That exceeds the comfort limit.</source>
   <translation>居住性能の制限値を超えます。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>That is within the comfort limit.</source>
   <translation>居住性能の制限値以内です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>No hysteretic damper yields, so there is nothing to linearise.</source>
   <translation>降伏する履歴ダンパーがないため、線形化の対象がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Roof acceleration</source>
   <translation>頂部加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Comfort limit</source>
   <translation>居住性能の制限値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Linearised over nonlinear</source>
   <translation>等価線形 / 非線形</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Factor on the equivalent damping</source>
   <translation>等価減衰に掛ける係数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Ratio of the peaks</source>
   <translation>最大値の比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The linearised building by damping factor</source>
   <translation>係数ごとの等価線形モデルの応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Factor</source>
   <translation>係数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The damping ratio of the first complex mode.</source>
   <translation>1次複素モードの減衰定数。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Over nonlinear</source>
   <translation>非線形との比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The roof's peak acceleration over that of the nonlinear run.</source>
   <translation>頂部の最大加速度の、非線形解析に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Drift over nonlinear</source>
   <translation>層間変位の比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The sum of the stories' peak drifts over that of the nonlinear run.</source>
   <translation>各層の最大層間変位の和の、非線形解析に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Nonlinear</source>
   <translation>非線形</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Linearised, unscaled</source>
   <translation>等価線形（係数なし）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>The damping of mode 1 is highest over the window that ends at %1 s, %2%, and is %3% over the whole record.</source>
   <translation>1次モードの減衰定数は、%1 s で終わる窓で最大の %2% となり、記録全体では %3% です。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>ARX of order %1 at %2 s. Lines are windows that grow from the start; marks are windows of %3 s, at their middle. A window whose pole does not stay put is left out.</source>
   <translation>次数 %1、時間刻み %2 s の ARX モデル。線は先頭から伸ばした窓、点は長さ %3 s の窓（中央の時刻）です。極が安定しない窓は除いています。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Damping over time</source>
   <translation>減衰定数の時間変化</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Frequency over time</source>
   <translation>振動数の時間変化</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Mode %1, growing</source>
   <translation>%1次（累積窓）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Mode %1, sliding</source>
   <translation>%1次（移動窓）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Dampers of story %1, which work hardest</source>
   <translation>最も仕事の大きい第%1層のダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Energy, and its shares at the end</source>
   <translation>エネルギーと終了時の分担率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Input %1</source>
   <translation>入力 %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Inherent %1</source>
   <translation>構造減衰 %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Hysteretic dampers %1</source>
   <translation>履歴ダンパー %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Viscous dampers %1</source>
   <translation>粘性ダンパー %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Frame %1</source>
   <translation>架構 %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/table_view.cpp" />
   <source>&amp;Copy Table</source>
   <translation>表をコピー(&amp;C)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/table_view.cpp" />
   <source>&amp;Export Table…</source>
   <translation>表を書き出す(&amp;E)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Displacement of floor %1</source>
   <translation>質点 %1 の変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Velocity of floor %1, relative to the ground</source>
   <translation>質点 %1 の相対速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Absolute acceleration of floor %1</source>
   <translation>質点 %1 の絶対加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Frame force of story %1</source>
   <translation>第%1層の架構のせん断力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Viscous damper force of story %1</source>
   <translation>第%1層の粘性ダンパー力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Second impulse</source>
   <translation>第2インパルス</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Ground velocity</source>
   <translation>地動速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Ground acceleration: peak %1</source>
   <translation>地動加速度: 最大 %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Absolute acceleration</source>
   <translation>絶対加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>%1: peak %2</source>
   <translation>%1: 最大 %2</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Kinetic and strain</source>
   <translation>運動・弾性ひずみ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Frame yielding</source>
   <translation>架構の塑性化</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Hysteretic dampers</source>
   <translation>履歴ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Viscous dampers</source>
   <translation>粘性ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Energy: the balance closes to %1%</source>
   <translation>エネルギー: 収支の誤差 %1%</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Frame of story %1</source>
   <translation>第%1層の架構</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Dampers of story %1</source>
   <translation>第%1層のダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Hysteretic</source>
   <translation>履歴</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Viscous</source>
   <translation>粘性</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Each motion</source>
   <translation>各地震動</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Incremental dynamic analysis</source>
   <translation>漸増動的解析（IDA）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Incremental dynamic analysis: medians</source>
   <translation>漸増動的解析（IDA）: 中央値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Scale on the motion</source>
   <translation>入力倍率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>As given</source>
   <translation>倍率 1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Largest drift ratio at each scale</source>
   <translation>倍率ごとの最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>A collapse counts as larger than any drift.</source>
   <translation>倒壊は、どの層間変位よりも大きいものとして扱います。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Maximum</source>
   <translation>最大値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Collapses</source>
   <translation>倒壊数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>The number of motions that collapse the building.</source>
   <translation>建物が倒壊する地震動の数。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>%1, until collapse</source>
   <translation>%1（倒壊まで）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>One motion in %1</source>
   <translation>%1波に1波</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>Mean</source>
   <translation>平均値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>Residual drift</source>
   <translation>残留層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>SRSS-Cd</source>
   <translation>SRSS-Cd</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>SRSS</source>
   <translation>SRSS</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>CQC</source>
   <translation>CQC</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_figures.cpp" />
   <source>Frequency domain</source>
   <translation>周波数領域</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Motions</source>
   <comment>the title of their table</comment>
   <translation>地震動</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Choose one to follow it in every tab.</source>
   <translation>選択すると、すべてのタブでその結果を表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>The largest of any story.</source>
   <translation>全層での最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>The story with that drift ratio.</source>
   <translation>その層間変形角が生じる層。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Peaks by story</source>
   <translation>各層の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Where the story comes to rest, without its sign.</source>
   <translation>層が静止する位置（絶対値）。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Peaks by damper</source>
   <translation>各ダンパーの最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Damper in story</source>
   <translation>設置層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Horizontal, and of the dashpot itself, without its brace.</source>
   <translation>水平方向の値で、支持部材を除くダッシュポット自体のものです。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Below 0, the method is on the unsafe side of time history.</source>
   <translation>負の値は、時刻歴応答解析に対して危険側であることを示します。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Peaks by method</source>
   <translation>手法ごとの最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>From time history</source>
   <translation>時刻歴との差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Roof displacement</source>
   <translation>頂部変位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>More options</source>
   <translation>詳細設定</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Holds</source>
   <translation>内容</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Whether the file holds a motion in time or a response spectrum.</source>
   <translation>ファイルの内容が時刻歴波形か応答スペクトルか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>An accelerogram</source>
   <translation>加速度波形</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>A response spectrum</source>
   <translation>応答スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Unit</source>
   <translation>単位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The unit of the numbers in the file. 1 gal is 1 cm/s².</source>
   <translation>ファイル内の数値の単位。1 gal は 1 cm/s² です。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Time step</source>
   <translation>時間刻み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The time between samples. Uneven times are resampled to it.</source>
   <translation>データの時間間隔。不等間隔の場合はこの値で再サンプリングします。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Damping</source>
   <translation>減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The damping ratio that the spectrum is given at. It is converted to 5%.</source>
   <translation>スペクトルの減衰定数。5% に換算します。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>First column</source>
   <translation>第1列</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>What the spectrum is given against.</source>
   <translation>スペクトルの横軸の量。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Period (s)</source>
   <translation>周期 (s)</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Frequency (Hz)</source>
   <translation>振動数 (Hz)</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Values run</source>
   <translation>値の並び</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>How to read several values on a line.</source>
   <translation>1行に複数ある値の読み方。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Along rows: one record</source>
   <translation>行方向: 1つの記録</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Down columns: a channel each</source>
   <translation>列方向: 列ごとに1成分</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Decimal mark</source>
   <translation>小数点</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>What parts a number from its decimals.</source>
   <translation>小数点に使われている記号。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Point: 1.25</source>
   <translation>ピリオド: 1.25</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Comma: 1,25</source>
   <translation>カンマ: 1,25</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Encoding</source>
   <translation>文字コード</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>How the file stores its characters.</source>
   <translation>ファイルの文字の符号化方式。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Header lines</source>
   <translation>ヘッダー行数</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The number of lines above the values, in a file of no known format.</source>
   <translation>既知の形式でないファイルで、値の前にある行数。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Show the options that few files need.</source>
   <translation>通常は不要な設定を表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>As the file says</source>
   <translation>ファイルの記載どおり</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Choose…</source>
   <translation>選択…</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>As the file says: %1</source>
   <translation>ファイルの記載どおり: %1</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>needed</source>
   <translation>要入力</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>as the file says</source>
   <translation>ファイルの記載どおり</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Column</source>
   <translation>列</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Which of the file's spectra to take.</source>
   <translation>ファイル内のどのスペクトルを使うか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Sheet</source>
   <translation>シート</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The name of the workbook's sheet to read.</source>
   <translation>読み込むシートの名前。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>the first</source>
   <translation>先頭のシート</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Import earthquakes</source>
   <translation>地震動の読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Reading…</source>
   <translation>読み込み中…</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>no earthquake is ticked</source>
   <translation>チェックされた地震動がありません</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Earthquakes in the files</source>
   <translation>ファイル内の地震動</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>The ticked earthquakes are added. Select one to see it.</source>
   <translation>チェックした地震動を追加します。選択すると内容を表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Peak</source>
   <translation>最大値</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Give this file's answers to the other files that still ask for them.</source>
   <translation>このファイルの指定を、未指定の他のファイルにも適用します。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Meet the goal under</source>
   <translation>設計目標の対象</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>The earthquakes for which the dampers are then designed.</source>
   <translation>追加後、ダンパーの設計に用いる地震動。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>These and its present earthquakes</source>
   <translation>これらと現在の地震動</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>These alone</source>
   <translation>これらのみ</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Its present earthquakes only</source>
   <translation>現在の地震動のみ</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>needs an answer</source>
   <translation>指定が必要</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>not usable</source>
   <translation>使用不可</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Sa %1 g</source>
   <translation>Sa %1 g</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>vertical, %1 g</source>
   <translation>上下動、%1 g</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>%1 g</source>
   <translation>%1 g</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>There are no files in it.</source>
   <translation>ファイルがありません。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Answer the same for the others that ask (%1)</source>
   <translation>未指定の他のファイル（%1）にも適用</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>%1: %2. Please answer at the left.</source>
   <translation>%1: %2。左側で指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Add %1 earthquakes</source>
   <translation>地震動を %1 件追加</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Import records or spectra</source>
   <translation>地震記録・スペクトルの読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Import a suite</source>
   <translation>地震動群の読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Import story table</source>
   <translation>層の表の読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The table as given</source>
   <translation>元の表</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Say in the first two rows what each column holds, and in what unit.</source>
   <translation>先頭の2行で、各列の内容と単位を指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The stories as read</source>
   <translation>読み取った層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>First row</source>
   <translation>先頭行</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Whether the table runs from the ground up or from the roof down.</source>
   <translation>表の並びが最下層からか最上層からか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>As the stories are numbered</source>
   <translation>層の番号に従う</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The lowest story</source>
   <translation>最下層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The top story</source>
   <translation>最上層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The height of every story, since no column gives it.</source>
   <translation>階高の列がないため、全層の階高を指定します。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The sheet of the workbook to read.</source>
   <translation>読み込むシート。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>As the table shows</source>
   <translation>表の記載どおり</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>%1. Please answer at the left.</source>
   <translation>%1。左側で指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Column %1 holds</source>
   <translation>%1列目の内容</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>A row is one story, with the mass or weight of the floor above it and that floor's elevation over the ground.</source>
   <translation>1行が1層で、その上の床の質量または重量と、地面からの床の高さを表します。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Not used</source>
   <translation>使わない</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Elevation</source>
   <translation>床の高さ</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Yield force</source>
   <translation>降伏耐力</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Post-yield ratio</source>
   <translation>降伏後剛性比</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Unit of column %1</source>
   <translation>%1列目の単位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>The unit of the numbers in this column.</source>
   <translation>この列の数値の単位。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Stories: %1, in place of the present %2. The first period is about %3 s.</source>
   <translation>現在の %2 層を %1 層に置き換えます。1次固有周期は約 %3 s です。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table.cpp" />
   <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
   <translation>表 (*.csv *.tsv *.txt *.xlsx);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/language/language_menu.cpp" />
   <source>As the system</source>
   <translation>システムの設定に従う</translation>
  </message>
  <message>
   <location filename="../../ui/language/language_menu.cpp" />
   <source>Dashpot will be in this language from its next start.</source>
   <translation>次回の起動から日本語で表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/language/language_menu.cpp" />
   <source>&amp;Language</source>
   <translation>言語 / Language(&amp;L)</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/block_flow.cpp" />
   <source>Warning: %1</source>
   <translation>警告: %1</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/block_flow.cpp" />
   <source>Table %1</source>
   <translation>表 %1</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/block_flow.cpp" />
   <source>Figure %1</source>
   <translation>図 %1</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Damper design report</source>
   <translation>制振ダンパー設計計算書</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Engineer</source>
   <translation>設計者</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Date</source>
   <translation>日付</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Program</source>
   <translation>プログラム</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Notes</source>
   <translation>備考</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>%1  ·  Page %2 of %3</source>
   <translation>%1  ·  %2 / %3 ページ</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>logo "%1"</source>
   <translation>ロゴ「%1」</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>it is not a PNG or JPEG picture that can be read</source>
   <translation>読み込める PNG または JPEG 画像ではありません</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/table_flow.cpp" />
   <source>(continued)</source>
   <translation>（続き）</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/table_flow.cpp" />
   <source>(further columns)</source>
   <translation>（列の続き）</translation>
  </message>
  <message>
   <location filename="../../ui/report/printing.cpp" />
   <source>the printer</source>
   <translation>プリンター</translation>
  </message>
  <message>
   <location filename="../../ui/report/printing.cpp" />
   <source>it, or its output file, could not be opened</source>
   <translation>本体または出力ファイルを開けませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/report/printing.cpp" />
   <source>it refused page {}</source>
   <translation>{} ページを出力できませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>%1 could not be completed: %2</source>
   <translation>「%1」を完了できませんでした: %2</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>Warnings</source>
   <translation>警告</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>The analyses raised no warnings.</source>
   <translation>解析で警告はありませんでした。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>Read this with the warning in section %1.</source>
   <translation>第%1章の警告とあわせてお読みください。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>Read this with the %1 warnings in section %2.</source>
   <translation>第%2章の %1 件の警告とあわせてお読みください。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>Current optimum</source>
   <translation>現在の最適解</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>Current optimum {}</source>
   <translation>現在の最適解 {}</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>Without dampers</source>
   <translation>ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_ida_section.cpp" />
   <source>Each of the goal's motions is scaled up step by step, and the building is analysed anew at each scale. A scale of 1 is the motion as the earthquake gives it.</source>
   <translation>設計目標の各地震動を段階的に増幅し、倍率ごとに建物を解析し直します。倍率 1 は入力地震動そのままの大きさです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_ida_section.cpp" />
   <source>The layouts under growing motions.</source>
   <translation>入力の増大に対する各配置の応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_pushover_section.cpp" />
   <source>Two opposite impulses of ground velocity stand for a near-fault pulse. For each layout and each velocity, the second comes at the instant when it puts in the most energy.</source>
   <translation>地動速度の逆向きの2つのインパルスで断層近傍のパルスを表します。第2インパルスは、配置と入力速度ごとに、入力エネルギーが最大となる時刻に作用させます。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_pushover_section.cpp" />
   <source>The layouts under a growing double impulse.</source>
   <translation>ダブルインパルスの増大に対する各配置の応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_pushover_section.cpp" />
   <source>Pushover of the layouts</source>
   <translation>各配置のプッシュオーバー</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_section.cpp" />
   <source>The layouts compared</source>
   <translation>配置の比較</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_section.cpp" />
   <source>The layouts compared, by %1</source>
   <translation>配置の比較（%1による）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_section.cpp" />
   <source>The layouts in elevation, with their dashpots to one scale.</source>
   <translation>各配置の立面図。ダッシュポットは同じ縮尺で示します。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>No response was computed</source>
   <translation>応答は計算されていません</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The project has no earthquake.</source>
   <translation>プロジェクトに地震動がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>No limit is set</source>
   <translation>制限値は設定されていません</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The responses with the layout “%1” rest on %2.</source>
   <translation>配置「%1」の応答は、%2によるものです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>By %1, the layout “%2” %3.</source>
   <translation>%1によれば、配置「%2」は%3。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>By the spectrum estimate it %1.</source>
   <translation>応答スペクトル法の推定では、%1。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The scheduled devices fail</source>
   <translation>選定したダンパーは不合格です</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>Meets the goal</source>
   <translation>設計目標を満たします</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The goal is not met</source>
   <translation>設計目標を満たしません</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The verdict does not cover %1.</source>
   <translation>%1 は判定の対象に含まれていません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>Responses rest on %1.</source>
   <translation>応答は%1によるものです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The main results.</source>
   <translation>主な結果。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The dampers and their effect.</source>
   <translation>ダンパーとその効果。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>Conclusion</source>
   <translation>結論</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The frame at rest and in its lowest modes. Added dampers are dashed.</source>
   <translation>静止状態の骨組と低次モード。破線は付加ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Model data</source>
   <translation>モデルの諸元</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>No.</source>
   <translation>番号</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Peaks by the response spectrum.</source>
   <translation>応答スペクトル法による最大応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Drift, stress and uplift</source>
   <translation>層間変形角・応力・引抜き力</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Time history and sweep</source>
   <translation>時刻歴応答と掃引</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The response to the first motion.</source>
   <translation>1波目に対する応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The roof's steady amplitude under a harmonic ground acceleration.</source>
   <translation>調和地動加速度に対する頂部の定常振幅。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Least roof displacement</source>
   <translation>頂部変位の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>A search from %1 random starts (period cap: %2; stress limit: %3) ends at these designs. Nothing proves that none is better.</source>
   <translation>%1 通りのランダムな初期値からの探索（周期の上限: %2、応力の制限値: %3）で、次の設計が得られました。より良い解がないことの証明ではありません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Least added damping</source>
   <translation>付加減衰の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The case with added dampers above uses the sizes in the model data, not these.</source>
   <translation>上記の「付加ダンパーあり」には、この値ではなくモデルの諸元の値を用いています。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The limited response, before and after.</source>
   <translation>制限する応答の、付加前と付加後の値。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>With the least added damping: {}</source>
   <translation>最小の付加減衰: {}</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The earthquake is "%1". The spectrum method combines the modes by SRSS, each with %2 damping plus that of the dampers. Time histories use Rayleigh damping and large-displacement bars. Members stay elastic. Gravity enters the bar forces and reactions but not the stiffness. Buckling and the strength of beams and columns are not checked.</source>
   <translation>入力地震動は「%1」です。応答スペクトル法では、各モードの減衰定数を %2 にダンパーの分を加えた値とし、SRSS で合成します。時刻歴応答解析ではレーリー減衰を用い、棒材の大変位を考慮します。部材は弾性です。自重は棒材の軸力と反力に含めますが、剛性には考慮しません。座屈と柱・梁の耐力は検討していません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Plane frame</source>
   <translation>平面骨組</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>each story's own limit</source>
   <translation>各層の制限値</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>the peak %1 within %2</source>
   <translation>%1の最大値を %2 以内</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>the %1 within %2</source>
   <translation>%1を %2 以内</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The goal is the least added damping that keeps, in every story, %1.</source>
   <translation>設計目標は、全層で%1とする最小の付加減衰です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>, and </source>
   <translation>、かつ</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The goal is to place %1 so that the sum of the drift transfer amplitudes at mode %2 is least.</source>
   <translation>設計目標は、%2次モードでの層間変位の伝達関数振幅の和が最小となるよう %1 を配置することです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The goal is to place %1 increments of %2 so that, under the critical double impulse of %3, the peak drift stays within %4.</source>
   <translation>設計目標は、%3 の極限的ダブルインパルスに対して最大層間変位が %4 以内となるよう、増分 %2 を %1 回配置することです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>each story's yield drift</source>
   <translation>各層の降伏変位</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The existing dampers, “%1”, are part of the optimum. Any other layout has only the dampers that it lists.</source>
   <translation>既設ダンパー「%1」は最適配置に含まれます。他の配置は、それぞれに記載したダンパーだけを持ちます。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>%1 in every mode</source>
   <translation>各次一定で %1</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>proportional to stiffness, with %1 in mode 1</source>
   <translation>剛性比例型で1次モード %1</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>Rayleigh damping, with %1 in modes %2 and %3</source>
   <translation>レーリー型で%2次・%3次モード %1</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>a dashpot of 2 h √(k m) in each story, with h = %1</source>
   <translation>各層 2 h √(k m) のダッシュポット（h = %1）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>%1 s at a step of %2 s; PGA %3, PGV %4</source>
   <translation>継続時間 %1 s、時間刻み %2 s、PGA %3、PGV %4</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>%1 synthetic motions of %2 s (seed %3), their mean spectrum within %4% of the target</source>
   <translation>%2 s の模擬地震動 %1波（シード %3）、平均スペクトルと目標の差は %4% 以内</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>The earthquakes.</source>
   <translation>入力地震動の一覧</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Source</source>
   <translation>出典</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>In time history</source>
   <translation>時刻歴応答解析での入力</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>the second impulse at its worst instant</source>
   <translation>第2インパルスは最悪のタイミング</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>not in the goal</source>
   <translation>設計目標の対象外</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Response spectra at 5% damping, scaling included.</source>
   <translation>応答スペクトル（h = 5%、倍率を含む）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The building has no added viscous dampers.</source>
   <translation>建物に付加粘性ダンパーはありません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The dampers of "%1" are in the building.</source>
   <translation>建物には「%1」のダンパーが設置されています。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The signals are measured.</source>
   <translation>信号は実測値です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The signals are those of the model's time history, with nothing yielding.</source>
   <translation>信号は、降伏を生じさせないモデルの時刻歴応答です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The signals are those of the model's nonlinear time history.</source>
   <translation>信号は、モデルの非線形時刻歴応答です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Only %1 to %2 s and %3 to %4 Hz are read, and the modes count from that band.</source>
   <translation>%1〜%2 s、%3〜%4 Hz のみを対象とし、モード次数はこの帯域内で数えます。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The floor forces are those of %1.</source>
   <translation>層風力は %1 のものです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The across-wind forces are generated with seed %1: %2 at the roof for %3 s, a width of %4, vortex shedding at %5 Hz with a bandwidth of %6, a lift coefficient of %7, a profile exponent of %8 and a correlation length of %9 widths.</source>
   <translation>風直角方向の風力はシード %1 で生成しました。頂部風速 %2、継続時間 %3 s、見付幅 %4、渦放出振動数 %5 Hz、バンド幅 %6、変動揚力係数 %7、べき指数 %8、相関長さは見付幅の %9 倍です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Signals and spectra</source>
   <translation>信号とスペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Over time</source>
   <translation>時間変化</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Wind</source>
   <translation>風</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Damping study</source>
   <translation>減衰評価</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>From floor</source>
   <translation>下端の質点</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Unit of c</source>
   <translation>c の単位</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Story damping ratio</source>
   <translation>層減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Bound on added c</source>
   <translation>付加する c の上限</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>The catalogue devices that make up these dampers. Prices are in the catalogue's currency.</source>
   <translation>ダンパーを構成するカタログ製品。価格はカタログの通貨によります。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>The layout “%1” has no viscous dampers.</source>
   <translation>配置「%1」に粘性ダンパーはありません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>The viscous dampers of “%1”, as horizontal totals. A story that is not listed has none, and a damper without a brace stiffness is mounted rigidly.</source>
   <translation>「%1」の粘性ダンパー（水平方向の合計）。記載のない層にはダンパーがなく、支持部材剛性のないダンパーは剛に取り付くものとします。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>The layout in elevation. A dashpot's length shows its c.</source>
   <translation>配置の立面図。ダッシュポットの長さは c を表します。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were sized by sequential quadratic programming on the spectrum estimate, and the result was then checked in time history.</source>
   <translation>ダンパー量は、応答スペクトル法の推定に対する逐次二次計画法で求め、その結果を時刻歴応答解析で確認しました。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were sized by optimising on nonlinear time histories. That problem is not convex, so the total is the least that was found, and is not proved to be the least.</source>
   <translation>ダンパー量は、非線形時刻歴応答解析に基づく最適化で求めました。この問題は凸ではないため、総量は見つかった中での最小であり、最小であることは証明されていません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were placed one increment at a time: while a story exceeded its target, where its own drift fell most; after that, where the sum of all drifts fell most.</source>
   <translation>ダンパーは増分ごとに配置しました。目標を超える層がある間はその層の層間変位が最も下がる位置に、その後は全層の層間変位の和が最も下がる位置に置いています。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were placed on the elastic building's transfer function, from several starts.</source>
   <translation>ダンパーは、弾性建物の伝達関数に基づき、複数の初期値から配置しました。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The layout was taken as saved in the project, and judged against the goal.</source>
   <translation>プロジェクトに保存された配置をそのまま用い、設計目標に照らして判定しました。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>By that estimate, no layout meets the goal with less than %1.</source>
   <translation>この推定では、%1 未満で設計目標を満たす配置はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>No damper may go in %1.</source>
   <translation>%1にはダンパーを設置できません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The added c of a story has an upper bound, which the layout's table gives.</source>
   <translation>各層に付加する c には上限があり、配置の表に示します。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The spectrum estimate takes the building as elastic, and combines all modes by the square root of the sum of squares. Each mode's damping comes from the diagonal terms. The correction of the spectrum for damping is %1.</source>
   <translation>応答スペクトル法では建物を弾性とし、全モードを二乗和平方根（SRSS）で合成します。各モードの減衰定数は対角項から求めます。スペクトルの減衰補正は次のとおりです。%1。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>%1 to %2</source>
   <translation>%1〜%2</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Time histories are nonlinear, start at rest, and run on for two first-mode periods after the motion ends. The step is halved until doubling it moves no peak drift by over 1%, which gave %1 s. The verdict rests on a step as fine or finer.</source>
   <translation>時刻歴応答解析は非線形で、静止状態から始め、地震動の終了後も1次固有周期の2倍の時間続けます。時間刻みは、2倍にしても最大層間変位の変化が 1% 以下となるまで半減し、%1 s としました。判定はこれと同じかより細かい時間刻みによります。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>A response up to 0.2% above its limit counts as meeting it.</source>
   <translation>制限値の超過が 0.2% 以内の応答は、制限値を満たすものとします。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The building moves in one horizontal direction on a fixed base. Torsion, overall bending and the soil are not modelled.</source>
   <translation>建物は基礎固定で、水平1方向に振動するものとします。ねじれ、全体曲げ、地盤はモデル化していません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Inherent damping is %1. Neither dampers nor yielding change it.</source>
   <translation>構造減衰は、%1 です。ダンパーや降伏によって変化しないものとします。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>P-delta is included. A drift ratio past 1/10 counts as collapse.</source>
   <translation>P-Δ 効果を考慮しています。層間変形角が 1/10 を超えた場合を倒壊とします。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>P-delta is not included, so collapse cannot show.</source>
   <translation>P-Δ 効果は考慮していないため、倒壊は現れません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>A viscous damper's force is c times the velocity to the power of its exponent. Its c and its brace stiffness are the story's horizontal totals, and it adds no static stiffness.</source>
   <translation>粘性ダンパーの減衰力は、速度を速度指数でべき乗した値の c 倍です。c と支持部材剛性は層の水平方向の合計で、静的な剛性は付加しません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>No story has a yield strength, so the frame stays elastic at any drift.</source>
   <translation>降伏耐力を持つ層がないため、架構は層間変位によらず弾性です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Stories yield without loss of strength or stiffness.</source>
   <translation>各層は、耐力や剛性の劣化なしに降伏するものとします。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Method and assumptions</source>
   <translation>解析方法と仮定</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>The stories. A story's mass is that of the floor above it.</source>
   <translation>各層の諸元。層の質量はその上の床の質量です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>The hysteretic dampers beside the frame.</source>
   <translation>架構と並列の履歴ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Second slope ratio</source>
   <translation>二次勾配比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Ultimate force</source>
   <translation>終局耐力</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>The model is the %1-story shear stack with one horizontal freedom a floor. It is %2 high, has a mass of %3 and weighs %4.</source>
   <translation>解析モデルは、各質点に水平1自由度を持つ %1 層のせん断質点系です。高さは %2、質量は %3、重量は %4 です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Model</source>
   <comment>of the building</comment>
   <translation>解析モデル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>The modes at rest. Damping with the layout includes the inherent damping, and comes from the diagonal terms.</source>
   <translation>初期状態の固有モード。配置後の減衰定数は構造減衰を含み、対角項によります。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Effective mass</source>
   <translation>有効質量</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>With the layout</source>
   <translation>配置後</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Participation functions of the first modes.</source>
   <translation>低次モードの刺激関数</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Two opposite impulses of V = %1 stand for a near-fault pulse, the second at the instant when it puts in most energy. Forces and accelerations jump at an ideal impulse, so only the drifts are a guide to a real pulse.</source>
   <translation>断層近傍のパルスを V = %1 の逆向きの2つのインパルスで表し、第2インパルスは入力エネルギーが最大となる時刻に作用させます。理想的なインパルスでは力と加速度が不連続になるため、実際のパルスの目安となるのは層間変位だけです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>The second impulse's timing, and the peak drifts as V grows.</source>
   <translation>第2インパルスのタイミングと、V の増大に伴う最大層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Without viscous dampers</source>
   <translation>粘性ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>With “%1”</source>
   <translation>「%1」あり</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Transfer amplitudes</source>
   <translation>伝達関数振幅</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Drift-velocity transfer amplitudes of the elastic building, summed over the stories.</source>
   <translation>弾性建物の層間速度の伝達関数振幅（全層の和）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>The placement</source>
   <translation>配置の過程</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Why the dampers are where they are.</source>
   <translation>ダンパー配置の根拠</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Near-fault pulses</source>
   <translation>断層近傍パルス</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>The peaks of one device along its axis in the worst motion, each before its rating. The share used includes the margin.</source>
   <translation>全波中の1台の軸方向の最大値と定格値。検定比は余裕度を含みます。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>The devices to order. Prices are in the catalogue's currency.</source>
   <translation>発注する製品。価格はカタログの通貨によります。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>The devices of “%1” could not be checked: %2.</source>
   <translation>「%1」の製品を検定できませんでした: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>An actuator at each floor holds the building to a prescribed shape. The forces follow from the Bott-Duffin inverse in each step of a nonlinear time history. The actuators are ideal: no delay, no limit, and an exact model.</source>
   <translation>各質点のアクチュエーターで、建物の変形を指定の形状に保ちます。制御力は、非線形時刻歴応答解析の各ステップで Bott-Duffin 逆行列から求めます。アクチュエーターは理想的なものとし、時間遅れ、出力の制限、モデル誤差はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Shape: %1.</source>
   <translation>形状: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>From the lowest story up, the proportions are %1.</source>
   <translation>最下層からの比率は %1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>The rows of A u = g(t), with g in m every %1 s, are: %2.</source>
   <translation>A u = g(t) の各行（g は %1 s ごとの値、単位 m）は次のとおりです: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>It holds in the stories %1 only.</source>
   <translation>形状を指定するのは第%1層のみです。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>The dampers of "%1" act with and without control.</source>
   <translation>「%1」のダンパーは、制御時・非制御時ともに作用します。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Peaks</source>
   <translation>最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Beside dampers</source>
   <translation>ダンパーとの比較</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Shape control</source>
   <translation>形状制御</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/subject_figures.cpp" />
   <source>Single motions</source>
   <translation>個々の地震動</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/subject_figures.cpp" />
   <source>%1: %2.</source>
   <translation>%1: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak responses by story, from %1. Displacement and absolute acceleration are those of the floor above the story.</source>
   <translation>%1による各層の最大応答。変位と絶対加速度は、その層の上の床の値です。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Share of limit</source>
   <translation>制限値に対する比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak responses to each motion.</source>
   <translation>各地震動に対する最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Energy into viscous dampers</source>
   <translation>粘性ダンパーの吸収エネルギー</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak responses, from %1</source>
   <translation>%1による最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Verification</source>
   <translation>検証</translation>
  </message>
  <message>
   <location filename="../../ui/solver/live_design.cpp" />
   <source>The time histories were cancelled.</source>
   <translation>時刻歴応答解析を中止しました。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/live_modes.cpp" />
   <source>No story stack</source>
   <translation>質点系モデルがありません</translation>
  </message>
  <message>
   <location filename="../../ui/solver/runner.cpp" />
   <source>there is not enough memory for this analysis</source>
   <translation>この解析にはメモリが足りません</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>the acceleration above story %1</source>
   <translation>第%1層上の床応答加速度</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>the damper force of story %1</source>
   <translation>第%1層のダンパー力</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>the shear of story %1</source>
   <translation>第%1層の層せん断力</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>story %1</source>
   <translation>第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>no added dampers</source>
   <translation>付加ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 in %2</source>
   <translation>%2に %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Rests on %1.</source>
   <translation>根拠: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The budget does not fit</source>
   <translation>総量を配置しきれません</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>That is %1.</source>
   <translation>すなわち %1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The closest layout has %1.</source>
   <translation>最も近い配置は、%1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The closest layout, %1, %2.</source>
   <translation>最も近い配置（%1）は、%2。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Over the limit: %1.</source>
   <translation>制限値を超過: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The goal could be met with all of its limits raised %1 times.</source>
   <translation>すべての制限値を %1 倍にすれば目標を満たせます。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>A limit of %1 could be met.</source>
   <translation>制限値 %1 であれば満たせます。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Out of reach, by estimate</source>
   <translation>推定では達成できません</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Meets the goal by estimate</source>
   <translation>推定では設計目標を満たします</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Not yet checked in time history.</source>
   <translation>時刻歴応答解析では未確認です。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>A spectrum estimate, confirmed by %1.</source>
   <translation>応答スペクトル法による推定を、%1で確認しました。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The estimate fails in time history</source>
   <translation>時刻歴応答解析では推定どおりになりません</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>But by %1 this layout %2. Design against time history instead.</source>
   <translation>ただし%1では、この配置は%2。時刻歴応答解析で設計してください。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 stories</source>
   <translation>%1 つの層</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>stories %1</source>
   <translation>第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>collapses</source>
   <translation>倒壊します</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>has no limit to meet</source>
   <translation>満たすべき制限値がありません</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>meets the limit, at %1% of it in %2</source>
   <translation>制限値を満たします（%2で制限値の %1%）</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>misses the limit by %1% in %2</source>
   <translation>%2で制限値を %1% 超えます</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 of today's response</source>
   <translation>現状の応答の %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 of the response without even the existing dampers</source>
   <translation>既設分も含めダンパーがないときの応答の %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 times each story's limit</source>
   <translation>各層の制限値の %1 倍</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The budget is placed</source>
   <translation>総量を配置しました</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Add %1. This goal sets no limit, so verify the drifts. %2</source>
   <translation>付加量: %1。この設計目標には制限値がないため、層間変位を検証してください。%2</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Add %1</source>
   <translation>付加量: %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>No dampers need be added</source>
   <translation>ダンパーの付加は不要です</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1; %2 governs.</source>
   <translation>%1。%2で決まります。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1; %2 governs, under %3.</source>
   <translation>%1。%3での%2で決まります。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>That is provably the least for this estimate.</source>
   <translation>この推定において最小であることが証明されています。</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>"{}" can be read two ways: type it without the comma, or with a point</source>
   <translation>「{}」は2通りに読めます。カンマを省くか、小数点にピリオドを使ってください</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a number is needed</source>
   <translation>数値を入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a fraction cannot have 0 below the line</source>
   <translation>分母を 0 にはできません</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a drift ratio of {0:g} is past collapse: type {0:g}% or 1/N</source>
   <translation>層間変形角 {0:g} は倒壊を超える値です。{0:g}% または 1/N の形で入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a whole number from {:.0f} to {:.0f} is needed</source>
   <translation>{:.0f}〜{:.0f} の整数を入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>, but is </source>
   <translation>（入力値: </translation>
  </message>
  <message>
   <location filename="../../ui/widgets/run_status.cpp" />
   <source>Progress</source>
   <translation>進行状況</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/run_status.cpp" />
   <source>Cancel</source>
   <translation>キャンセル</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>State of the file</source>
   <translation>ファイルの状態</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>State of the autosave</source>
   <translation>自動保存の状態</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Open the version that is on disk.</source>
   <translation>ディスク上のファイルを開きます。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Go on with the version in this window, as unsaved work.</source>
   <translation>このウィンドウの内容を、未保存の作業として続けます。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Autosave is failing, so save your work often. %1</source>
   <translation>自動保存に失敗しています。こまめに保存してください。%1</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Another program has changed this project's file on disk.</source>
   <translation>このプロジェクトのファイルが、他のプログラムによって変更されました。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>This project's file has been moved or deleted. Save to write it again.</source>
   <translation>このプロジェクトのファイルは移動または削除されました。保存すると再び作成されます。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Reload</source>
   <translation>再読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Keep this version</source>
   <translation>この内容を保持</translation>
  </message>
  <message>
   <location filename="../../ui/window/main_window.cpp" />
   <source>Saved %1</source>
   <translation>%1 を保存しました</translation>
  </message>
  <message>
   <location filename="../../ui/window/main_window.cpp" />
   <source>The project opened with warnings</source>
   <translation>プロジェクトを開きましたが、警告があります</translation>
  </message>
  <message>
   <location filename="../../ui/window/main_window.cpp" />
   <source>…and %1 more.</source>
   <translation>…他 %1 件。</translation>
  </message>
  <message>
   <location filename="../../ui/window/main_window.cpp" />
   <source>Workspaces</source>
   <translation>作業画面</translation>
  </message>
  <message>
   <location filename="../../ui/window/manual_window.cpp" />
   <source>Dashpot manual</source>
   <translation>Dashpot マニュアル（英語）</translation>
  </message>
  <message>
   <location filename="../../ui/window/manual_window.cpp" />
   <source>Search</source>
   <translation>検索</translation>
  </message>
  <message>
   <location filename="../../ui/window/manual_window.cpp" />
   <source>Search the manual</source>
   <translation>マニュアルを検索</translation>
  </message>
  <message>
   <location filename="../../ui/window/manual_window.cpp" />
   <source>Pages of the manual</source>
   <translation>マニュアルのページ一覧</translation>
  </message>
  <message>
   <location filename="../../ui/window/manual_window.cpp" />
   <source>Page</source>
   <translation>ページ</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>No recent files</source>
   <translation>最近使ったファイルはありません</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Retrofit of a soft first story</source>
   <translation>ピロティ建物の制振補強</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Ten stories: spectrum design (Kobayashi et al.)</source>
   <translation>10層: 応答スペクトルによる設計（Kobayashi ほか）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Twenty stories: spectrum design (Kobayashi et al.)</source>
   <translation>20層: 応答スペクトルによる設計（Kobayashi ほか）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Twelve stories: near-fault pulses (Akehashi and Takewaki)</source>
   <translation>12層: 断層近傍パルス（Akehashi・Takewaki）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Six stories: transfer-function placement (Takewaki)</source>
   <translation>6層: 伝達関数による配置（Takewaki）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Thirty stories: damping study (Hirata et al.)</source>
   <translation>30層: 減衰評価（Hirata ほか）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Five stories: shape control (Sato et al.)</source>
   <translation>5層: 形状制御（Sato ほか）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Plane frame on a flexible base (Iwatsuki et al.)</source>
   <translation>柔な支持構造を持つ平面骨組（Iwatsuki ほか）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;New building…</source>
   <translation>新しい建物(&amp;N)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Open…</source>
   <translation>開く(&amp;O)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Open &amp;recent</source>
   <translation>最近使ったファイル(&amp;R)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Reco&amp;ver unsaved work…</source>
   <translation>未保存の作業を復元(&amp;V)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Examples</source>
   <translation>例題(&amp;E)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Save</source>
   <translation>上書き保存(&amp;S)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Import earthquakes…</source>
   <translation>地震動を読み込む(&amp;I)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Import story &amp;table…</source>
   <translation>層の表を読み込む(&amp;T)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>E&amp;xport an OpenSeesPy script…</source>
   <translation>OpenSeesPy スクリプトを書き出す(&amp;X)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Quit</source>
   <translation>終了(&amp;Q)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Undo</source>
   <translation>元に戻す(&amp;U)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Redo</source>
   <translation>やり直し(&amp;R)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>All story &amp;properties…</source>
   <translation>層の全諸元(&amp;P)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Inherent &amp;damping and P-delta…</source>
   <translation>構造減衰と P-Δ 効果(&amp;D)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Paste a &amp;story table…</source>
   <translation>層の表を貼り付け(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Display</source>
   <translation>表示</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;kN and mm</source>
   <translation>kN・mm(&amp;K)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;SI (N, m, kg)</source>
   <translation>SI（N、m、kg）(&amp;S)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Kip and &amp;inch</source>
   <translation>kip・inch(&amp;I)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Drift as a &amp;fraction (1/150)</source>
   <translation>層間変形角を分数（1/150）で表示(&amp;F)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Drift in &amp;per cent</source>
   <translation>層間変形角を % で表示(&amp;P)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Floors by &amp;mass</source>
   <translation>各階を質量で表示(&amp;M)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Floors by &amp;weight</source>
   <translation>各階を重量で表示(&amp;W)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Dark theme</source>
   <translation>ダークテーマ(&amp;D)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>About Dashpot</source>
   <translation>Dashpot について</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Dashpot %1
Seismic retrofit of buildings with dampers.

Free software under the GNU General Public License, version 3, with no warranty. Built with Qt, Eigen, NLopt, Highway, FFTW, QuaZip, libxlsxwriter, {fmt} and nlohmann/json.</source>
   <translation>Dashpot %1
ダンパーによる建物の制振補強設計。

GNU General Public License バージョン3 に基づく無保証のフリーソフトウェアです。Qt、Eigen、NLopt、Highway、FFTW、QuaZip、libxlsxwriter、{fmt}、nlohmann/json を使用しています。

日本語訳は言語モデルによるもので、技術者の校閲を受けていません。</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;File</source>
   <translation>ファイル(&amp;F)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Edit</source>
   <translation>編集(&amp;E)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;View</source>
   <translation>表示(&amp;V)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Help</source>
   <translation>ヘルプ(&amp;H)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Manual</source>
   <translation>マニュアル（英語）(&amp;M)</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;About Dashpot</source>
   <translation>Dashpot について(&amp;A)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Highest level</source>
   <translation>最大レベル</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The largest factor on the motions in IDA, or the largest velocity of the double impulse in the pushover.</source>
   <translation>IDA での地震動の最大倍率、またはプッシュオーバーでのダブルインパルスの最大入力速度。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Levels</source>
   <translation>レベル数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The number of even steps up to the highest level.</source>
   <translation>最大レベルまでの等間隔の段階数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Compared figures</source>
   <translation>比較する図</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Envelopes</source>
   <translation>最大応答分布</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The peak responses of each story.</source>
   <translation>各層の最大応答。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Incremental dynamic analysis: the worst drift as every motion is scaled up.</source>
   <translation>漸増動的解析: 各地震動を増幅したときの最大層間変形角。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The peak drifts as the velocity of the critical double impulse grows.</source>
   <translation>極限的ダブルインパルスの入力速度を増やしたときの最大層間変位。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Basis of the responses</source>
   <translation>応答の算定方法</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Which analysis the figures and the table's responses come from.</source>
   <translation>図と表の応答を求める解析。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>By time history</source>
   <translation>時刻歴応答解析</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>By spectrum estimate</source>
   <translation>応答スペクトル法</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Change levels</source>
   <translation>レベルの変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Highest scale</source>
   <translation>最大倍率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Highest velocity</source>
   <translation>最大入力速度</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>IDA needs a record or a spectrum among the goal's earthquakes.</source>
   <translation>IDA には、設計目標の地震動に地震記録かスペクトルが必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Without an earthquake there are no responses.</source>
   <translation>地震動がないため、応答はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Analysing…</source>
   <translation>解析中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Analyse again</source>
   <translation>再解析</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Take up the analysis where it stopped.</source>
   <translation>中断したところから解析を再開します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Change baseline</source>
   <translation>比較基準の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>&amp;Baseline</source>
   <translation>比較基準(&amp;B)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>List every warning of these analyses.</source>
   <translation>これらの解析の警告をすべて表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Add four layouts: no dampers, equal, stiffness-proportional and the optimum.</source>
   <translation>ダンパーなし、均等配置、剛性比例配置、最適解の4つの配置を追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Only a building of stories has layouts to compare.</source>
   <translation>配置を比較できるのは質点系の建物だけです。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>There are no layouts to compare yet.</source>
   <translation>比較する配置がまだありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Tick the layouts to compare.</source>
   <translation>比較する配置をチェックしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>All %1 warnings…</source>
   <translation>%1 件の警告をすべて表示…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Compare the optimum with the usual layouts</source>
   <translation>最適解を標準的な配置と比較</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>The table gives the differences from this layout in per cent.</source>
   <translation>この配置との差を表に % で示します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Compare</source>
   <translation>比較</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_adder.cpp" />
   <source>“{}” was not added: {}</source>
   <translation>「{}」を追加できませんでした: {}</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_adder.cpp" />
   <source>“%1” is already there.</source>
   <translation>「%1」はすでにあります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_adder.cpp" />
   <source>Add layout</source>
   <translation>配置の追加</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Layouts</source>
   <translation>配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Tick up to eight layouts to compare. Double-click or press F2 to rename one, and drag it or press Alt+Up and Alt+Down to move it.</source>
   <translation>比較する配置を8件までチェックします。ダブルクリックか F2 で名前を変更し、ドラッグか Alt+↑・Alt+↓ で並べ替えます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>&amp;Add layout</source>
   <translation>配置を追加(&amp;A)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Add a layout that follows a rule, or the optimum of a method.</source>
   <translation>規則に従う配置、または各手法の最適解を追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Size of an added layout</source>
   <translation>追加する配置の大きさ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>An added layout gets as much damping in total as the goal's optimum, or the least multiple of its shape that meets the goal.</source>
   <translation>追加する配置の総量を、設計目標の最適解と同じにするか、その分布形で設計目標を満たす最小の量にします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>At the optimum's total</source>
   <translation>最適解と同じ総量</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Scaled to meet the goal</source>
   <translation>設計目標を満たす量</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Edit this layout's dampers: c, exponent, brace, relief and span.</source>
   <translation>この配置のダンパー（c、速度指数、支持部材、リリーフ、またぐ層数）を編集します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Rename</source>
   <translation>名前の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Give this layout another name (F2).</source>
   <translation>この配置の名前を変更します（F2）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Duplicate</source>
   <translation>複製</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Add a copy of this layout.</source>
   <translation>この配置の複製を追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Up</source>
   <translation>上へ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Move this layout up (Alt+Up).</source>
   <translation>この配置を上へ移動します（Alt+↑）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Down</source>
   <translation>下へ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Move this layout down (Alt+Down).</source>
   <translation>この配置を下へ移動します（Alt+↓）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Remove this layout from the project (Delete).</source>
   <translation>この配置をプロジェクトから削除します（Delete）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Remove layout</source>
   <translation>配置の削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>“%1” is in the list but not on show. Up to eight layouts are compared at once.</source>
   <translation>「%1」は一覧にありますが、表示されていません。同時に比較できる配置は8件までです。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Show or hide layout</source>
   <translation>配置の表示切り替え</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Rename layout</source>
   <translation>配置の名前の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>The optimum beside the usual three</source>
   <translation>最適解と標準的な3配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>The others need a goal</source>
   <translation>他の配置には設計目標が必要です</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>The double impulse beside modes 1 to 3</source>
   <translation>ダブルインパルスと1〜3次の伝達関数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Duplicate layout</source>
   <translation>配置の複製</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Move layout</source>
   <translation>配置の移動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/live_comparison.cpp" />
   <source>The analysis was cancelled.</source>
   <translation>解析を中止しました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/stack_row_view.cpp" />
   <source>The layouts in elevation</source>
   <translation>各配置の立面図</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/stack_row_view.cpp" />
   <source>A dashpot's length shows its c, to one scale for all. Double-click a layout to edit its dampers.</source>
   <translation>ダッシュポットの長さは、全配置共通の縮尺で c を表します。配置をダブルクリックするとダンパーを編集できます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Spectrum and cost</source>
   <translation>スペクトルと必要量</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Why these stories</source>
   <translation>この層を選ぶ理由</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Why these stories (by the estimate)</source>
   <translation>この層を選ぶ理由（推定による）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Solving…</source>
   <translation>計算中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Add a code spectrum, or drop an earthquake file on the window.</source>
   <translation>基準のスペクトルを追加するか、地震動ファイルをウィンドウにドロップしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>There is no answer to explain.</source>
   <translation>説明できる解がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Keep as…</source>
   <translation>名前を付けて残す…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>The layout that you edit by hand, beside the optimum. Dragging a damper in the drawing starts one.</source>
   <translation>最適解と並べて手動で編集する配置。図のダンパーをドラッグすると作成されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Keep these dampers under a name, to edit, verify and compare.</source>
   <translation>このダンパー配置に名前を付けて残し、編集・検証・比較に使います。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Edit this layout's dampers: exponent, brace, relief and span.</source>
   <translation>この配置のダンパー（速度指数、支持部材、リリーフ、またぐ層数）を編集します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Remove this layout from the project.</source>
   <translation>この配置をプロジェクトから削除します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Live optimum</source>
   <translation>最適解（自動更新）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Keep the layout</source>
   <translation>配置を残す</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Keep layout</source>
   <translation>配置の登録</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>The layout was not kept</source>
   <translation>配置を残せませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Kept as “%1”.</source>
   <translation>「%1」として残しました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Closest</source>
   <translation>最も近い解</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>%1, time history</source>
   <translation>%1（時刻歴）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>%1, double impulse</source>
   <translation>%1（ダブルインパルス）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>%1, resonance to 1 m/s²</source>
   <translation>%1（1 m/s² での共振）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>%1, estimate</source>
   <translation>%1（推定）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Animated mode</source>
   <translation>動かすモード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Off</source>
   <translation>オフ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Mode 2</source>
   <translation>2次モード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Mode 3</source>
   <translation>3次モード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Envelope</source>
   <translation>最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>As the goal</source>
   <translation>設計目標と同じ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Animate</source>
   <translation>アニメーション</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>No answer</source>
   <translation>解なし</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>No goal yet</source>
   <translation>設計目標が未設定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Before: collapses</source>
   <translation>補強前: 倒壊</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Before, by estimate</source>
   <translation>補強前（推定）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Estimate's limit</source>
   <translation>推定での制限値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>This quantity comes from a time history.</source>
   <translation>この応答量は時刻歴応答解析で求まります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Click a point to take its limit.</source>
   <translation>点をクリックすると、その制限値を採用します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Share of today's response</source>
   <translation>現状の応答に対する比率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Share of the bare response</source>
   <translation>ダンパーなしの応答に対する比率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Mean limit</source>
   <translation>制限値の平均</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Total damping against the limit</source>
   <translation>制限値と減衰係数の総和</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Set a goal to see what a stricter limit would cost.</source>
   <translation>設計目標を設定すると、制限を厳しくした場合の必要量が分かります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>No limit near this one can be met.</source>
   <translation>この付近の制限値はいずれも満たせません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Solve again</source>
   <translation>再計算</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Verdict</source>
   <translation>判定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Reasons for the verdict</source>
   <translation>判定の理由</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Verdict on the layout</source>
   <translation>配置の判定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>This project holds a plane frame: see Studies.</source>
   <translation>このプロジェクトは平面骨組です。「個別検討」を開いてください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Choose a method above, and the dampers are placed for you.</source>
   <translation>上で手法を選ぶと、ダンパーが自動で配置されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Dimmed figures belong to an earlier edit.</source>
   <translation>薄く表示された図は、編集前の結果です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Estimating…</source>
   <translation>推定中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Estimate; verifying…</source>
   <translation>推定値（検証中…）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>%1 need %2% more, by estimate.</source>
   <translation>推定では、%1では %2% 多く必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>%1 need %2% more.</source>
   <translation>%1では %2% 多く必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Stiffness-proportional ones</source>
   <translation>剛性比例配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>%1 cannot meet the goal.</source>
   <translation>%1では設計目標を満たせません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>“%1” is being analysed…</source>
   <translation>「%1」を解析中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>“%1”: %2</source>
   <translation>「%1」: %2</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>“%1” %2, by %3. %4</source>
   <translation>「%1」は、%3によれば%2。%4</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Reduce to stories</source>
   <translation>質点系に置換</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Replaces the project's building with a story stack that has this frame's first sway mode, for Design and Verify. Undo brings the building back.</source>
   <translation>プロジェクトの建物を、この骨組と同じ1次水平モードを持つ質点系に置き換え、「設計」と「検証」で使えるようにします。「元に戻す」で建物は戻ります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Remove frame</source>
   <translation>骨組を削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Takes the frame out of a project that also has stories.</source>
   <translation>質点系も持つプロジェクトから骨組を削除します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Reduction</source>
   <translation>質点系への置換</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>The spectrum or record that shakes the frame. Earthquakes are added in Design.</source>
   <translation>骨組に入力するスペクトルまたは地震記録。地震動は「設計」で追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Choose the earthquake</source>
   <translation>地震動の選択</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>There is no stack for this frame (%1).</source>
   <translation>この骨組は質点系に置換できません（%1）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>New frame…</source>
   <translation>新しい骨組…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Makes a frame on a flexible or a fixed base from a few numbers, in place of the present one.</source>
   <translation>少数の数値から、柔な支持構造または柱脚固定の骨組を作成し、現在の骨組と置き換えます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Remove the frame</source>
   <translation>骨組の削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Reduce the frame to stories</source>
   <translation>骨組を質点系に置換</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>The building is now this frame's story stack.</source>
   <translation>建物をこの骨組の質点系に置き換えました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_check_panes.cpp" />
   <source>By an elastic estimate. The forces are this design's, without added dampers. Buckling and the strength of beams and columns are not checked.</source>
   <translation>弾性の推定によります。力は付加ダンパーのないこの設計の値です。座屈と柱・梁の耐力は検討していません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Gives the added dampers the sizes found.</source>
   <translation>求めた大きさを付加ダンパーに設定します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Size the dampers</source>
   <translation>ダンパー量の設定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Limit on</source>
   <translation>制限する応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>The response that is limited, at every floor or story.</source>
   <translation>すべての床または層で制限する応答量。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Share of today's</source>
   <translation>現状に対する比率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Each response must fall to this share of its value without the added dampers.</source>
   <translation>各応答を、付加ダンパーなしの値のこの比率まで低減します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Or a limit of</source>
   <translation>または制限値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>One limit for all floors or stories. Blank: the share applies.</source>
   <translation>すべての床または層に共通の制限値。空欄では比率を用います。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Largest c</source>
   <translation>c の上限</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>The upper bound on each added damper.</source>
   <translation>各付加ダンパーの上限。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Use these sizes</source>
   <translation>この大きさを採用</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Optimise</source>
   <translation>最適化</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Seeks the least roof displacement from many random starts, and takes the best as the design.</source>
   <translation>多数のランダムな初期値から頂部変位の最小値を探索し、最良の解を設計とします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Period cap</source>
   <translation>周期の上限</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The longest first period allowed. It rules out plain base isolation.</source>
   <translation>許容する1次固有周期の上限。単なる免震化を除外します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Stress limit</source>
   <translation>応力の制限値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The most that any bar may carry, under gravity and the earthquake together.</source>
   <translation>自重と地震をあわせた棒材の応力の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>How many random designs the search starts from.</source>
   <translation>探索を始めるランダムな設計の数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The same seed gives the same starts.</source>
   <translation>同じシードからは同じ初期値が得られます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Press Optimise to seek the variables that move the roof least.</source>
   <translation>「最適化」を押すと、頂部変位が最小となる設計変数を探索します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>%1 of %2 starts reach the best design found, whose roof moves %3. Nothing proves that none is better. Choose a row to take that design.</source>
   <translation>%2 通りの初期値のうち %1 通りが最良の設計に達し、その頂部変位は %3 です。より良い解がないことの証明ではありません。行を選ぶとその設計を採用します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Starts that missed the limits or did not settle: %1.</source>
   <translation>制限値を満たさないか収束しなかった初期値: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Take an optimum</source>
   <translation>最適解の採用</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>the project has no earthquake: add a spectrum or a record in Design.</source>
   <translation>プロジェクトに地震動がありません。「設計」でスペクトルか地震記録を追加してください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Run again</source>
   <translation>再実行</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Computing…</source>
   <translation>計算中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Cannot be computed</source>
   <translation>計算できません</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Cancelled</source>
   <translation>中止しました</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Cancelled.</source>
   <translation>中止しました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>The mode that is drawn on the frame.</source>
   <translation>骨組に描くモード。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Sways the frame in that mode.</source>
   <translation>そのモードで骨組を揺らします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Drag a support sideways, and the results follow.</source>
   <translation>支点を左右にドラッグすると、結果が追従します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>The spectrum method gives this ratio to every mode. Time histories and sweeps use Rayleigh damping with this ratio at two modes.</source>
   <translation>応答スペクトル法では全モードをこの減衰定数とします。時刻歴応答解析と掃引では、2つのモードでこの値となるレーリー減衰を用います。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Rayleigh from mode</source>
   <translation>レーリー減衰のモード 1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Rayleigh to mode</source>
   <translation>レーリー減衰のモード 2</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>A mode at which Rayleigh damping has that ratio.</source>
   <translation>レーリー減衰がその減衰定数になるモード。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Roof node</source>
   <translation>頂部の節点</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>The node whose displacement is the roof's. Blank: the leftmost mass of the top floor.</source>
   <translation>頂部変位とする節点。空欄では最上階の左端の質点です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>top left</source>
   <translation>左上</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Roof modes</source>
   <translation>頂部変位のモード数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>How many of the lowest modes the roof's estimate takes. All else takes every mode.</source>
   <translation>頂部変位の推定に用いる低次モードの数。他の応答には全モードを用います。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>all</source>
   <translation>すべて</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Base beam from</source>
   <translation>基礎梁の始端</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Base beam to</source>
   <translation>基礎梁の終端</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>A node at one end of the beam whose tilt is the base's. Stories are counted from there.</source>
   <translation>傾斜を測る基礎梁の一端の節点。層はそこから数えます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>At rest</source>
   <translation>静止状態</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Mode %1: %2, %3% of the mass</source>
   <translation>%1次モード: %2、有効質量比 %3%</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>This project has no plane frame. Press New frame to make one on a flexible or a fixed base, and then edit its nodes and members.</source>
   <translation>このプロジェクトに平面骨組はありません。「新しい骨組」で柔な支持構造または柱脚固定の骨組を作成し、節点と部材を編集してください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>V: the velocity that each of the two impulses gives the floors. It is that of the project's double-impulse goal and hazard.</source>
   <translation>V: 2回のインパルスがそれぞれ各質点に与える速度。プロジェクトのダブルインパルスの設計目標と入力地震動に共通です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>The peak drift over the yield drift that the worst story of the frame without viscous dampers is to reach.</source>
   <translation>粘性ダンパーのない架構で、最も厳しい層が達する塑性率（最大層間変位 / 降伏変位）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Place dampers for this V</source>
   <translation>この V でダンパーを配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Find V</source>
   <translation>V を求める</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Sets V to the least at which the bare frame reaches this ductility.</source>
   <translation>ダンパーのない架構がこの塑性率に達する最小の V を設定します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Makes the two-stage placement under this double impulse the goal.</source>
   <translation>このダブルインパルスに対する2段階配置を設計目標にします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Impulse velocity V</source>
   <translation>入力速度 V</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Ductility of the bare frame</source>
   <translation>ダンパーなしの塑性率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>The bare frame collapses first, just above %1, where story %2 has a ductility of %3. V is unchanged.</source>
   <translation>ダンパーのない架構は、%1 をわずかに超えたところで先に倒壊します（第%2層の塑性率 %3）。V は変更しません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Story %1 of the bare frame reaches a ductility of %2 at V = %3.</source>
   <translation>ダンパーのない架構の第%1層は、V = %3 で塑性率 %2 に達します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>The dampers that the timing and the pushover are run with.</source>
   <translation>タイミングの解析とプッシュオーバーに用いるダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>The goal's answer</source>
   <translation>設計目標の解</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>The project has no stories.</source>
   <translation>プロジェクトに層がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>The two-stage placement</source>
   <translation>2段階配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>Its history appears here once the goal is the double impulse.</source>
   <translation>設計目標をダブルインパルスにすると、その過程をここに表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/live_report.cpp" />
   <source>The report was cancelled.</source>
   <translation>計算書の作成を中止しました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Export an OpenSeesPy script</source>
   <translation>OpenSeesPy スクリプトの書き出し</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>The optimum</source>
   <translation>最適解</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>The script holds the building, the dampers and the ground motions. It runs with Python and OpenSeesPy alone, and prints each story's peak drift, so that a checker can confirm the results without Dashpot.</source>
   <translation>スクリプトには建物、ダンパー、地震動が含まれます。Python と OpenSeesPy だけで動作して各層の最大層間変位を出力するため、審査者は Dashpot なしで結果を確認できます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Save…</source>
   <translation>保存…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>&amp;Layout</source>
   <translation>配置(&amp;L)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>&amp;Earthquake</source>
   <translation>地震動(&amp;E)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Python script</source>
   <translation>Python スクリプト</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Exported layout</source>
   <translation>書き出す配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>The dampers that the script's building has.</source>
   <translation>スクリプトの建物に設置するダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Exported earthquake</source>
   <translation>書き出す地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>A record, the synthetic motions of a spectrum, or a double impulse.</source>
   <translation>地震記録、スペクトルの模擬地震動、またはダブルインパルス。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/page_preview.cpp" />
   <source>Page preview</source>
   <translation>ページのプレビュー</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Reported layout</source>
   <translation>対象の配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The layout that the report concludes on and verifies.</source>
   <translation>計算書で結論と検証の対象とする配置。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Sections</source>
   <translation>章</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The sections to print. The warnings are always printed.</source>
   <translation>出力する章。警告は常に出力されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Compared layouts</source>
   <translation>比較する配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Up to eight layouts to set beside the reported one.</source>
   <translation>対象の配置と並べる配置（8件まで）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Project</source>
   <translation>件名</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The report's title, which every page repeats at its foot.</source>
   <translation>計算書の表題。各ページの下端にも表示されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Who answers for the report.</source>
   <translation>計算書の責任者。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Printed as typed. Leave it empty for the day of printing.</source>
   <translation>入力どおりに出力します。空欄では出力した日になります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Today</source>
   <translation>今日</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Printed under the title, as typed.</source>
   <translation>表題の下に、入力どおりに出力します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Logo</source>
   <translation>ロゴ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>A PNG or JPEG picture for the title block. It is saved in the project.</source>
   <translation>表題欄に載せる PNG または JPEG 画像。プロジェクトに保存されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Remove logo</source>
   <translation>ロゴを削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Print no logo.</source>
   <translation>ロゴを出力しません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Paper</source>
   <translation>用紙</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The size of the pages.</source>
   <translation>ページの大きさ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>A4</source>
   <translation>A4</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Letter</source>
   <translation>レター</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Change paper</source>
   <translation>用紙の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Change reported layout</source>
   <translation>対象の配置の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Change sections</source>
   <translation>章の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Change compared layouts</source>
   <translation>比較する配置の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Edit title block</source>
   <translation>表題欄の編集</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Choose a logo</source>
   <translation>ロゴの選択</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Pictures</source>
   <translation>画像</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Change logo</source>
   <translation>ロゴの変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_output.cpp" />
   <source>Writing the pages…</source>
   <translation>ページを出力中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_output.cpp" />
   <source>The report was not printed</source>
   <translation>計算書を印刷できませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Page %1 of %2</source>
   <translation>%1 / %2 ページ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>&amp;Save PDF…</source>
   <translation>PDF を保存(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Save the report as a PDF, with vector figures and real text.</source>
   <translation>計算書を、ベクター形式の図と検索できる文字を含む PDF で保存します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>&amp;Print…</source>
   <translation>印刷(&amp;P)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Print the report (Ctrl+P).</source>
   <translation>計算書を印刷します（Ctrl+P）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Export &amp;OpenSeesPy…</source>
   <translation>OpenSeesPy に書き出す(&amp;O)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Write a script with which a checker can confirm the drifts in another program.</source>
   <translation>審査者が別のプログラムで層間変位を確認できるスクリプトを書き出します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Try again</source>
   <translation>再試行</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Start the report anew.</source>
   <translation>計算書を作成し直します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Zoom</source>
   <translation>表示倍率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>The size of the pages in the preview.</source>
   <translation>プレビューのページの大きさ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Whole page</source>
   <translation>ページ全体</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Actual size</source>
   <translation>実際の大きさ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>There is no report.</source>
   <translation>計算書がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Bringing the report up to date…</source>
   <translation>計算書を更新中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>The report will be written once it is up to date…</source>
   <translation>更新が終わり次第、計算書を出力します…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>The report went to the printer.</source>
   <translation>計算書をプリンターに送りました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Report</source>
   <translation>計算書</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>The search was cancelled.</source>
   <translation>探索を中止しました。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Mounting and rules</source>
   <translation>取付けと条件</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Layout name</source>
   <translation>配置の名前</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>The name under which the schedule is kept.</source>
   <translation>割り付けを残すときの名前。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Adds the schedule to the project's layouts, for Verify, Compare and the report.</source>
   <translation>割り付けをプロジェクトの配置に追加し、検証・比較・計算書で使えるようにします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>There is no schedule.</source>
   <translation>割り付けはありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>A schedule needs a building and a goal. Set them in Design.</source>
   <translation>割り付けには建物と設計目標が必要です。「設計」で設定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Searching for the cheapest schedule by time history…</source>
   <translation>時刻歴応答解析で最安の割り付けを探索中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Schedule</source>
   <translation>製品の割り付け</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Kept as the layout “%1”. Compare shows its devices and price.</source>
   <translation>配置「%1」として残しました。台数と価格は「比較」に表示されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Keep as layout</source>
   <translation>配置として残す</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_study.cpp" />
   <source>Search again</source>
   <translation>再探索</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>Carry into the model</source>
   <translation>モデルに反映</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>Scale the frame's stiffness to the measured period of mode 1, and set the inherent damping to what the dampers in place do not explain. Undo takes it back.</source>
   <translation>架構の剛性を実測の1次固有周期に合わせ、設置済みのダンパーで説明できない分を構造減衰とします。「元に戻す」で取り消せます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>It cannot be carried over: %1.</source>
   <translation>反映できません: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>The model has the period and the damping that %1 gives.</source>
   <translation>モデルの周期と減衰は「%1」の結果と一致しています。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>By %1: the frame's stiffness times %2, and the inherent damping from %3% to %4%.</source>
   <translation>「%1」による: 架構の剛性を %2 倍、構造減衰を %3% から %4% に変更。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>That is a large change: check that this mode is the building's first.</source>
   <translation>大きな変更です。このモードが建物の1次モードであることを確認してください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>Small vibrations show a stiffer building than a strong earthquake does.</source>
   <translation>微小振動では、大地震時より剛性が高く評価されます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>Story </source>
   <translation>層 </translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>Story shown</source>
   <translation>表示する層</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>The story whose histories are shown, with the actuator at the floor above it.</source>
   <translation>時刻歴を表示する層。アクチュエーターはその上の床のものです。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>The optimum is not among the dampers: Design has not found it.</source>
   <translation>最適解は比較に含まれていません。「設計」で求まっていないためです。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>it has several channels; choose one</source>
   <translation>複数の成分があります。1つ選んでください</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The viscous dampers that are in the building, as analysed or as it was measured.</source>
   <translation>解析時または計測時に建物に設置されている粘性ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Signals: measured, or from the model</source>
   <translation>信号: 実測またはモデル</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Measured output</source>
   <translation>実測の出力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A record of the building's motion, such as the roof's acceleration. Without one, the model's own time history is read.</source>
   <translation>頂部加速度など、建物の応答の記録。指定しない場合はモデルの時刻歴応答を使います。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Measured input</source>
   <translation>実測の入力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>What drove the building, such as the ground's acceleration, with the same step and length. Optional.</source>
   <translation>地動加速度など、建物への入力。時間刻みと長さは出力と同じにします。省略できます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The record, or the spectrum whose first synthetic motion shakes the model.</source>
   <translation>モデルに入力する地震記録、またはスペクトル（最初の模擬地震動を使います）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The floor whose absolute acceleration is the output. The ground's is the input.</source>
   <translation>絶対加速度を出力とする質点。入力は地動加速度です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>roof</source>
   <translation>頂部</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Keep everything elastic</source>
   <translation>すべて弾性とする</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Neither the frame nor the hysteretic dampers yield.</source>
   <translation>架構も履歴ダンパーも降伏させません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>What to read</source>
   <translation>評価の対象</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Modes</source>
   <comment>how many</comment>
   <translation>モード数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>How many modes to read, from the lowest in the band.</source>
   <translation>帯域内の低次から評価するモードの数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Band from</source>
   <translation>帯域の下限</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Modes below this frequency are passed over.</source>
   <translation>この振動数より低いモードは対象外とします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>lowest</source>
   <translation>最低</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Band to</source>
   <translation>帯域の上限</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Modes above this frequency are passed over.</source>
   <translation>この振動数より高いモードは対象外とします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>highest</source>
   <translation>最高</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Time from</source>
   <translation>開始時刻</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The record before this time is left out.</source>
   <translation>この時刻より前の記録は除きます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>start</source>
   <translation>先頭</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Time to</source>
   <translation>終了時刻</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The record after this time is left out.</source>
   <translation>この時刻より後の記録は除きます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>end</source>
   <translation>末尾</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Decimation</source>
   <translation>間引き</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The polynomial models and maximum-entropy spectra keep every n-th sample, after a low-pass filter.</source>
   <translation>多項式モデルと MEM スペクトルでは、ローパスフィルターの後、n 点ごとにデータを使います。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>from the data</source>
   <translation>自動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Model order</source>
   <translation>モデル次数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The number of past samples in ARX and the maximum-entropy spectra.</source>
   <translation>ARX と MEM スペクトルで用いる過去のデータ点数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>H1 is unbiased by noise on the output, and H2 by noise on the input. HR lies between.</source>
   <translation>H1 は出力のノイズで、H2 は入力のノイズで偏りません。HR はその中間です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Sliding window</source>
   <translation>移動窓</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A shorter window follows changes faster, and scatters more.</source>
   <translation>窓が短いほど変化に速く追従しますが、ばらつきは大きくなります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>six periods</source>
   <translation>6周期</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Wind speed</source>
   <translation>風速</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The mean speed at the roof.</source>
   <translation>頂部の平均風速。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Width</source>
   <comment>of the building</comment>
   <translation>見付幅</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The building's width across the wind.</source>
   <translation>建物の見付幅。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Strouhal number</source>
   <translation>ストローハル数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Vortices are shed at this times the speed over the width. About 0.1 for a square plan.</source>
   <translation>渦放出振動数は、この値 × 風速 / 見付幅 です。正方形平面では約 0.1 です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Lift coefficient</source>
   <translation>変動揚力係数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The root mean square of a floor's across-wind force, over the wind's pressure and the floor's face.</source>
   <translation>各層の風直角方向の風力の RMS 値を、速度圧と見付面積で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Bandwidth</source>
   <translation>バンド幅</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Half the width of the force spectrum's peak, over the shedding frequency.</source>
   <translation>風力スペクトルのピークの半幅を、渦放出振動数で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Profile exponent</source>
   <translation>べき指数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The mean speed grows as this power of the height.</source>
   <translation>平均風速は、高さのこのべき乗に比例します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Correlation length</source>
   <translation>相関長さ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>In building widths: the forces of floors this far apart correlate by 1/e.</source>
   <translation>見付幅を単位とし、この距離だけ離れた層の風力の相関が 1/e になります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The length of the generated forces.</source>
   <translation>生成する風力の長さ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Each seed gives another sample of the same wind.</source>
   <translation>シードごとに、同じ風の別のサンプルが得られます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Forces: imported, or generated</source>
   <translation>風力: 読み込みまたは生成</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Floor forces</source>
   <translation>層風力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A table of times in seconds, then one column of across-wind forces for each floor, lowest first. Without one, the forces are generated.</source>
   <translation>時刻（秒）の列に、各層の風直角方向の風力を最下層から1列ずつ並べた表。指定しない場合は風力を生成します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Building</source>
   <translation>建物</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A limit on the roof's peak acceleration. Comfort is usually judged in the wind of one year.</source>
   <translation>頂部の最大加速度の制限値。居住性能は通常、再現期間1年の風で評価します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Mode </source>
   <translation>モード </translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Mode shown</source>
   <translation>表示するモード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>The mode that the table and the figures show. Modes, at the left, says how many are read.</source>
   <translation>表と図に示すモード。評価するモードの数は左側で指定します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Methods</source>
   <translation>手法の比較</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>These signals are the model's own. Choose a measured output to tune the model to it.</source>
   <translation>この信号はモデル自身の応答です。モデルを合わせるには実測の出力を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Select a method that reads mode 1.</source>
   <translation>1次モードを同定できた手法を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/file_slot.cpp" />
   <source>Remove: %1</source>
   <translation>削除: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/file_slot.cpp" />
   <source>Take this file out of the project.</source>
   <translation>このファイルをプロジェクトから削除します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Building and earthquake</source>
   <translation>建物と地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The record, or the spectrum whose synthetic motions shake the building.</source>
   <translation>建物に入力する地震記録、またはスペクトル（模擬地震動を使います）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Viscous dampers that are in the building both with and without control.</source>
   <translation>制御時・非制御時ともに建物に設置する粘性ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>How it shall deform</source>
   <translation>変形の指定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Shape</source>
   <translation>形状</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The proportions that the actuators hold the stories' drifts to, at every instant.</source>
   <translation>アクチュエーターが常に保つ、各層の層間変位の比率。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Stories</source>
   <comment>which ones</comment>
   <translation>対象層</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The stories that keep the shape, such as 1-3, 5. The others move freely.</source>
   <translation>形状を保つ層（1-3, 5 など）。他の層は自由に動きます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Profile</source>
   <translation>分布</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>One number a story, lowest first. Only their proportions count; 0 holds a story still.</source>
   <translation>最下層から各層に1つの数値。比率だけが意味を持ち、0 はその層を変形させません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Constraints A u = g(t)</source>
   <translation>制約条件 A u = g(t)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>A row of A on each line: one coefficient for each floor's displacement, lowest first. To prescribe a motion, add = and the values of g in metres, starting with 0. Without them g is 0.</source>
   <translation>1行に A の1行分として、各質点の変位の係数を下から並べます。運動を指定するには、= に続けて 0 から始まる g の値（m）を書きます。省略すると g は 0 です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Step of g</source>
   <translation>g の時間刻み</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The time between the values of g. A smooth curve joins them, and the last is held.</source>
   <translation>g の値の時間間隔。滑らかな曲線で結び、最後の値を保持します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Drag a story's point sideways to shape the profile, or type the profile above.</source>
   <translation>層の点を左右にドラッグするか、上の欄に分布を入力します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Shape: drag to change it</source>
   <translation>形状: ドラッグで変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Relative ductility</source>
   <translation>塑性率の比</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Relative drift ratio</source>
   <translation>層間変形角の比</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_text.cpp" />
   <source>"{}" is not a story or a rising range of stories from 1 to {}</source>
   <translation>「{}」は 1〜{} の層番号またはその昇順の範囲ではありません</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_text.cpp" />
   <source>"{}" may be one number or several; part numbers by blanks, and write decimals with a point</source>
   <translation>「{}」は1つの数値とも複数とも読めます。数値は空白で区切り、小数点にはピリオドを使ってください</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_text.cpp" />
   <source>constraint row {}</source>
   <translation>制約条件の{}行目</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/study_form.cpp" />
   <source>Apply</source>
   <translation>適用</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/study_form.cpp" />
   <source>Take what is typed above (Ctrl+Return).</source>
   <translation>上の入力を反映します（Ctrl+Return）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/study_page.cpp" />
   <source>Views of the study</source>
   <translation>検討の表示</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/study_page.cpp" />
   <source>Add to the report</source>
   <translation>計算書に追加</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/study_page.cpp" />
   <source>Keep these settings in the project, which gives the report a section on this study.</source>
   <translation>この設定をプロジェクトに保存し、計算書にこの検討の章を加えます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies_workspace.cpp" />
   <source>Studies</source>
   <translation>個別検討</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/expansion_tab.cpp" />
   <source>Higher modes in the drift velocity</source>
   <translation>層間速度に占める高次モード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/expansion_tab.cpp" />
   <source>RMS, against that of the whole</source>
   <translation>全体に対する RMS の比</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/expansion_tab.cpp" />
   <source>Under “%1”</source>
   <translation>「%1」に対する応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/history_tab.cpp" />
   <source>The quantity that the middle figure shows over time.</source>
   <translation>中段の図に時刻歴を表示する応答量。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/history_tab.cpp" />
   <source>History</source>
   <translation>時刻歴</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/history_tab.cpp" />
   <source>This story has no damper.</source>
   <translation>この層にダンパーはありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>Largest scale</source>
   <translation>最大倍率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>Each motion is scaled in equal steps up to this factor.</source>
   <translation>各地震動を、この倍率まで等間隔に増やします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>the largest scale must be between 0.01 and 100</source>
   <translation>最大倍率は 0.01〜100 で入力してください</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>The number of scales at which each motion is run.</source>
   <translation>各地震動を解析する倍率の数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>Tick a record or a spectrum: a double impulse is not scaled here.</source>
   <translation>地震記録かスペクトルをチェックしてください。ダブルインパルスはここでは扱いません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>P-delta is off, so the building cannot collapse at any scale.</source>
   <translation>P-Δ 効果を考慮していないため、どの倍率でも建物は倒壊しません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>This project has no stories to verify.</source>
   <translation>このプロジェクトには検証する層がありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>Add an earthquake in Design to verify against.</source>
   <translation>検証に使う地震動を「設計」で追加してください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>Tick at least one earthquake.</source>
   <translation>地震動を1つ以上チェックしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>There is no optimum to verify: %1</source>
   <translation>検証する最適解がありません: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Peaks of one nonlinear time history</source>
   <translation>1波の非線形時刻歴応答解析の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Peaks of %1 nonlinear time histories</source>
   <translation>%1波の非線形時刻歴応答解析の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Under “%1”. Frequency domain and time history are the means of %2 motions.</source>
   <translation>「%1」に対する応答。周波数領域と時刻歴は %2波の平均値です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Maximum over the motions</source>
   <translation>全波の最大値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Mean over the motions</source>
   <translation>全波の平均値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>The chosen motion</source>
   <translation>選択した地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>How the peaks of the motions are combined, story by story.</source>
   <translation>各波の最大応答を層ごとにまとめる方法。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/sway_view.cpp" />
   <source>Animated building</source>
   <translation>建物のアニメーション</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/sway_view.cpp" />
   <source>The building at the slider's time, with its sway exaggerated. Click a story, or use the arrow keys, to see its history and its loops.</source>
   <translation>スライダーの時刻の建物を、変形を誇張して表示します。層をクリックするか矢印キーで選ぶと、時刻歴と履歴ループを表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/sway_view.cpp" />
   <source>Coloured columns have yielded</source>
   <translation>色付きの柱は降伏済み</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>Play</source>
   <translation>再生</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>Play or pause the motion of the building.</source>
   <translation>建物の動きを再生・一時停止します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>The instant that the building and the loops show. A click in a history goes there too.</source>
   <translation>建物と履歴ループが示す時刻。時刻歴の図をクリックしても移動できます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>Speed</source>
   <translation>再生速度</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>The speed of play, against real time.</source>
   <translation>実時間に対する再生の速さ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>Pause</source>
   <translation>一時停止</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The largest drift ratio is %1, in story %2 under “%3”.</source>
   <translation>最大層間変形角は %1 で、「%3」の第%2層に生じます。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The building collapses: story %1 fails at %2 under “%3”.</source>
   <translation>建物が倒壊します。「%3」の %2 で第%1層が崩壊します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The building collapses under %1 of %2 motions. Story %3 fails at %4 under “%5”.</source>
   <translation>%2波のうち %1波で建物が倒壊します。「%5」の %4 で第%3層が崩壊します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Layout to verify</source>
   <translation>検証する配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The viscous dampers that the building is analysed with.</source>
   <translation>解析に用いる粘性ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Earthquakes to verify against</source>
   <translation>検証に用いる地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Tick the earthquakes to run. A spectrum is run as its synthetic motions.</source>
   <translation>解析する地震動をチェックします。スペクトルは模擬地震動として入力します。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Tick the earthquakes that the goal is designed against.</source>
   <translation>設計目標の対象地震動をチェックします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>All</source>
   <translation>すべて</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Tick every earthquake.</source>
   <translation>すべての地震動をチェックします。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>No viscous dampers</source>
   <translation>粘性ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Waiting for the optimum…</source>
   <translation>最適解を待っています…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Running the time histories…</source>
   <translation>時刻歴応答解析を実行中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>By %1, this layout %2.</source>
   <translation>%1によれば、この配置は%2。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>A double impulse is not judged against this goal.</source>
   <translation>ダブルインパルスは、この設計目標では判定しません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Checking against the goal…</source>
   <translation>設計目標と照合中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>No goal sets a limit for these earthquakes.</source>
   <translation>これらの地震動に制限値を定める設計目標はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Not checked against the goal: %1</source>
   <translation>設計目標と照合していません: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Running…</source>
   <translation>実行中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>The story that is shown. Displacement, velocity and acceleration are those of the floor above it.</source>
   <translation>表示する層。変位・速度・加速度は、その上の床の値です。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>The length of time that the histories show.</source>
   <translation>時刻歴の図に表示する時間の長さ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Whole run</source>
   <translation>全区間</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Span</source>
   <comment>of time</comment>
   <translation>表示幅</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>%1 more warnings are not shown.</source>
   <translation>他に %1 件の警告があります。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Views of the verification</source>
   <translation>検証の表示</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Histories</source>
   <translation>時刻歴</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Higher modes</source>
   <translation>高次モード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Tables</source>
   <translation>表</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Verify</source>
   <translation>検証</translation>
  </message>
 </context>
</TS>
