<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
 <context>
  <name>Dashpot</name>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>Isolation story {} is unstable once it yields: the P-delta effect exceeds its post-yield stiffness. Its displacement is {:.3g} m.</source>
   <translation>免震層（第{}層）は降伏後に不安定になる。P-Δ効果が降伏後剛性を上回っている。変位は {:.3g} m である。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The response is very sensitive to the time step: at the smallest step a peak drift still changed by {:.0f}%.</source>
   <translation>応答が時間刻みに非常に敏感である。最小の時間刻みでも最大層間変位が {:.0f}% 変化した。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The peak floor accelerations have not converged, and may be in error by 15% or more: a nonlinear damper on a rigid brace causes spikes that are shorter than the time step. Specify the actual brace stiffness.</source>
   <translation>最大床応答加速度が収束しておらず、15% 以上の誤差があり得る。剛な支持部材に付いた非線形ダンパーは、時間刻みより短いスパイクを生じる。支持部材の実際の剛性を入力すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The peak accelerations or forces have not converged: at the smallest time step one still changed by {:.0f}%.</source>
   <translation>加速度または力の最大値が収束していない。最小の時間刻みでも {:.0f}% 変化したものがある。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The building collapses: story {} exceeds a drift ratio of {:g}, or loses its lateral resistance, at {:.2f} s.</source>
   <translation>建物が倒壊する。{2:.2f} s で第{0}層の層間変形角が {1:g} を超えるか、同層が水平耐力を失う。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>Story {} exceeds a drift ratio of {:g}, which would be a collapse if P-delta were included.</source>
   <translation>第{}層の層間変形角が {:g} を超える。P-Δ 効果を考慮すれば倒壊に当たる。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The analysis ends before the second impulse acts.</source>
   <translation>第2インパルスが作用する前に解析が終了する。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The base shear does not cross zero, so the second impulse acts at {:.3f} s, when the momentum is at its maximum.</source>
   <translation>ベースシアがゼロに戻らないため、運動量が最大となる {:.3f} s に第2インパルスを作用させる。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>The second impulse acts at {:.3f} s, where its input energy is larger than at the first zero crossing of the base shear ({:.3f} s).</source>
   <translation>第2インパルスは {:.3f} s に作用させる。ベースシアが最初にゼロに戻る時刻（{:.3f} s）より入力エネルギーが大きいためである。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>Under "{}": {}</source>
   <translation>「{}」: {}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/case_warnings.cpp" />
   <source>{} This affects {} of the {} analyses.</source>
   <translation>{0}該当する解析は{2}ケース中{1}ケースである。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/elements.cpp" />
   <source>damper in story {}</source>
   <translation>第{}層のダンパー</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/elements.cpp" />
   <source>this analysis supports only viscous and oil dampers, not the type "{}"</source>
   <translation>この解析で扱えるのは粘性ダンパーとオイルダンパーのみで、種類「{}」は扱えない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/engine/fixed_step.cpp" />
   <source>{:.3g} s at a time step of {:.3g} s exceeds the limit of {:.0f} steps: check the units of mass, stiffness and time</source>
   <translation>{:.3g} s を時間刻み {:.3g} s で解くと上限の {:.0f} ステップを超える。質量・剛性・時間の単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/engine/fixed_step.cpp" />
   <source>the response is not a finite number: check the load's values, units and scale</source>
   <translation>応答が有限の値にならない。外力の値・単位・倍率を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history.cpp" />
   <source>there are forces for {} floors, but the building has {}</source>
   <translation>外力は {} 質点分あるが、建物は {} 質点である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history.cpp" />
   <source>a critical double impulse cannot be combined with another load</source>
   <translation>極限的ダブルインパルスは他の外力と組み合わせられない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/history.cpp" />
   <source>"{}" is not a recorded response quantity</source>
   <translation>「{}」は時刻歴で記録する応答量ではない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>Median</source>
   <translation>中央値</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>there is no record or spectrum to scale</source>
   <translation>倍率を掛ける観測波またはスペクトルがない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>give at least one scale factor</source>
   <translation>倍率を1つ以上指定すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>{} scale factors exceed the limit of {}</source>
   <translation>倍率の数 {} は上限 {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>a scale factor of {:g} exceeds the limit of {:g}</source>
   <translation>倍率 {:g} は上限 {:g} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/analysis/history/ida.cpp" />
   <source>{} at a scale factor of {:g}: the response is very sensitive to the time step, and at the smallest step a peak drift still changed by {:.0f}%.</source>
   <translation>{}（倍率 {:g}）: 応答が時間刻みに非常に敏感で、最小の時間刻みでも最大層間変位が {:.0f}% 変化した。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/complex_modes.cpp" />
   <source>The diagonal terms of the modal damping matrix give mode {} a damping ratio of {:.0f}%, which is above critical. A response spectrum does not apply there: check the layout by time-history analysis.</source>
   <translation>モード減衰マトリクスの対角項による{}次モードの減衰定数は {:.0f}% で、臨界減衰を超える。応答スペクトル法は適用できないため、時刻歴応答解析で配置を確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/complex_modes.cpp" />
   <source>The diagonal terms of the modal damping matrix give mode {} a damping ratio of {:.1f}%, but the complex modes give only {:.1f}%. Large dampers lock their stories, so the estimate may be unconservative.</source>
   <translation>{}次モードの減衰定数は、モード減衰マトリクスの対角項では {:.1f}% であるが、複素モードでは {:.1f}% にとどまる。容量の大きいダンパーは設置層の変形を拘束するため、推定は危険側となるおそれがある。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/complex_modes.cpp" />
   <source>The diagonal terms of the modal damping matrix give mode {} a damping ratio of {:.1f}%, but the complex modes give {:.1f}%. The dampers couple the modes, so the estimate is approximate.</source>
   <translation>{}次モードの減衰定数は、モード減衰マトリクスの対角項では {:.1f}%、複素モードでは {:.1f}% である。ダンパーによりモードが連成するため、推定は概算である。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_damper.cpp" />
   <source>Brace flexibility is included by dividing the damping coefficient C by 1 + (C ω / k)² at the first-mode frequency; the stiffness that the brace adds is neglected.</source>
   <translation>支持部材の変形は、1次固有振動数において減衰係数 C を 1 + (C ω / k)² で除して考慮する。支持部材による付加剛性は無視する。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_damper.cpp" />
   <source>Power-law and oil dampers are represented by their equivalent linear damping coefficient, at the first-mode frequency and their own peak drift.</source>
   <translation>べき乗型ダンパーとオイルダンパーは、1次固有振動数と各自の最大層間変位における等価線形減衰係数で扱う。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_damper.cpp" />
   <source>The equivalent linear damping coefficients did not converge: use time-history analysis.</source>
   <translation>等価線形減衰係数が収束しなかった。時刻歴応答解析を用いること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_model.cpp" />
   <source>linear estimate</source>
   <translation>線形推定</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_model.cpp" />
   <source>the stories lose so much stiffness that no stable equivalent linear model exists, and the building may collapse: use time-history analysis</source>
   <translation>層の剛性低下が大きく、安定な等価線形モデルが得られない。倒壊のおそれがあるため、時刻歴応答解析を用いること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_model.cpp" />
   <source>The stories are represented by their secant stiffness and equivalent damping at the estimated drift, which gives a first period of {:.3g} s.</source>
   <translation>各層は推定層間変位における割線剛性と等価減衰で扱う。このときの1次固有周期は {:.3g} s である。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_model.cpp" />
   <source>The layout's hysteretic devices are represented by their secant stiffness and equivalent damping at the estimated drift.</source>
   <translation>配置の履歴ダンパーは、推定層間変位における割線剛性と等価減衰で扱う。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_model.cpp" />
   <source>The secant stiffnesses did not converge: use time-history analysis.</source>
   <translation>割線剛性が収束しなかった。時刻歴応答解析を用いること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/equivalent_model.cpp" />
   <source>The inerters reach their slip force in {}, but this estimate does not limit their force and may be unconservative: check it by time-history analysis.</source>
   <translation>{}で慣性質量ダンパーがすべり荷重に達するが、この推定は力を制限しておらず危険側のおそれがある。時刻歴応答解析で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/frequency_response.cpp" />
   <source>this record needs {:.0f} frequencies, but the limit is {:.0f} for {} degrees of freedom with this type of damping: use time-history analysis, or trim the record</source>
   <translation>この記録には {:.0f} 個の振動数が必要であるが、上限は {:.0f} 個である（自由度数 {}、この減衰形式の場合）。時刻歴応答解析を用いるか、記録を短く切り出すこと</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/frequency_response.cpp" />
   <source>it has no samples</source>
   <translation>データがない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/frequency_response.cpp" />
   <source>a plan model needs the motions of both directions</source>
   <translation>立体モデルには両方向の地震動が必要である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/inherent_damping.cpp" />
   <source>this analysis</source>
   <translation>この解析</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/inherent_damping.cpp" />
   <source>this analysis does not support Rayleigh damping above an isolation story</source>
   <translation>この解析では、免震層より上のレイリー減衰を扱えない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/linear_device.cpp" />
   <source>the damping of a power-law damper depends on the amplitude, so the project needs a record or a spectrum</source>
   <translation>べき乗型ダンパーの減衰は振幅に依存するため、プロジェクトに観測波またはスペクトルが必要である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/linear_model.cpp" />
   <source>no degree of freedom has mass</source>
   <translation>質量を持つ自由度がない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/linear_model.cpp" />
   <source>it is a mechanism, or so nearly one that its first mode cannot be computed</source>
   <translation>不安定構造であるか、それに近いため1次モードを計算できない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>give at least the first period</source>
   <translation>少なくとも1次固有周期を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>{} periods are given, but the building has only {} modes</source>
   <translation>固有周期が{}個指定されているが、建物のモード数は{}である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>each period must be shorter than the one before it</source>
   <translation>固有周期は長い順に指定すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>a period of {:.4g} s is too far from the model's {:.4g} s to be its first period</source>
   <translation>周期{:.4g} sはモデルの{:.4g} sとの差が大きく、1次固有周期とはみなせない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>the frame's stiffness times {:.4g}, with {:.0f}% of the roof displacement from bending</source>
   <translation>架構の剛性を {:.4g} 倍（頂部変位の {:.0f}% が曲げ変形）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>the frame's stiffness times {:.4g}</source>
   <translation>架構の剛性を{:.4g}倍</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/period_fit.cpp" />
   <source>the frame's stiffness times {:.3g} in the lowest story to {:.3g} in the top story</source>
   <translation>架構の剛性を最下層で{:.3g}倍、最上層で{:.3g}倍</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>In a plan model the modes are combined by CQC, and the two directions by SRSS.</source>
   <translation>立体モデルでは、各モードを CQC で、2方向を SRSS で合成する。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>Tuned devices split a mode into two closely spaced modes, so the modes are combined by CQC. The estimate is approximate: check it by time-history analysis.</source>
   <translation>同調型ダンパーは1つのモードを近接する2つに分けるため、CQC で合成する。推定は概算である。時刻歴応答解析で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>The frame yields in {} (up to {:.2f} times the yield drift), which an equivalent linear estimate represents only approximately: check it by time-history analysis.</source>
   <translation>{}で架構が降伏する（最大で降伏変位の {:.2f} 倍）。等価線形化による推定は概算である。時刻歴応答解析で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>The frame yields in {} (up to {:.2f} times the yield drift), but this estimate is elastic and may be unconservative: check it by time-history analysis.</source>
   <translation>{}で架構が降伏する（最大で降伏変位の {:.2f} 倍）が、この推定は弾性であり危険側のおそれがある。時刻歴応答解析で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/spectrum_response.cpp" />
   <source>The hysteretic dampers yield in {}, but this estimate uses their initial stiffness and neglects their damping: check it by time-history analysis.</source>
   <translation>{}で履歴ダンパーが降伏するが、この推定は初期剛性のままで履歴減衰を見込まない。時刻歴応答解析で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stack_eigenproblem.cpp" />
   <source>story {}</source>
   <translation>第{}層</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stack_eigenproblem.cpp" />
   <source>the frequency of its floor is over a million times that of the building's first mode, which cannot be computed reliably: check the masses and stiffnesses and their units</source>
   <translation>この質点の振動数は建物の1次固有振動数の100万倍を超え、精度よく計算できない。質量・剛性とその単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stick_periods.cpp" />
   <source>give the periods of the first modes, longest first</source>
   <translation>低次モードの周期を長い順に指定すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stick_periods.cpp" />
   <source>The fitted model uses {}.</source>
   <translation>周期を合わせたモデルでは、{}としている。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/stick_periods.cpp" />
   <source>The largest difference in period is {:.1f}%, in mode {}.</source>
   <translation>周期の最大差は {:.1f}% で、{} 次モードに生じる。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/linear/story_list.cpp" />
   <source>stories {}</source>
   <translation>第{}層</translation>
  </message>
  <message>
   <location filename="../../core/analysis/one_direction.cpp" />
   <source>This study needs a stick model, so it is run in the {} direction of the plan: the frames and devices of that direction act together, torsion is neglected, and only the first component of a record pair is used. The drifts at the edges of the plan may be larger.</source>
   <translation>この検討には質点系モデルが必要なため、立体モデルの {} 方向について行う。その方向の架構とダンパーを合算し、ねじれは無視し、2成分の観測波は第1成分のみを用いる。建物端部の層間変位はこれより大きいことがある。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/one_direction.cpp" />
   <source>{} needs a stick model, but this is a plan model</source>
   <translation>{}には質点系モデルが必要であるが、これは立体モデルである</translation>
  </message>
  <message>
   <location filename="../../core/analysis/plan_regularity.cpp" />
   <source>only a plan model has eccentricity ratios</source>
   <translation>偏心率は立体モデルでのみ求められる</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/drift_transfer.cpp" />
   <source>a transfer function</source>
   <translation>伝達関数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/drift_transfer.cpp" />
   <source>a power-law damper has no transfer function</source>
   <translation>べき乗型ダンパーには伝達関数がない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/modal_expansion.cpp" />
   <source>there is no history of story {}</source>
   <translation>第{}層の時刻歴がない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/modal_expansion.cpp" />
   <source>the modal expansion needs a fixed base, but this building has a sway-rocking base</source>
   <translation>モード展開には基礎固定が必要であるが、この建物はスウェイ・ロッキング基礎である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/modal_expansion.cpp" />
   <source>In a plan model this is the motion of the centres of mass along x, expanded in the modes of that direction without torsion.</source>
   <translation>立体モデルでは、重心の x 方向の運動を、ねじれを除いた同方向のモードに展開している。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>no velocity gives a ductility of {:g}</source>
   <translation>塑性率が {:g} になる入力速度はない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>the building yields under any velocity</source>
   <translation>どの入力速度でも建物が降伏する</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>give at least one velocity</source>
   <translation>入力速度を1つ以上指定すること</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>The impulses act along x of the plan, and each story shows its governing frame line.</source>
   <translation>インパルスは立体モデルの x 方向に作用させ、各層について最も厳しい通りの値を示す。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>At V = {:.3g} m/s: {}</source>
   <translation>V = {:.3g} m/s: {}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/pulse/pushover.cpp" />
   <source>no story has a yield strength, so ductility is not defined</source>
   <translation>降伏耐力を持つ層がないため、塑性率を定義できない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/acceleration_quantity.cpp" />
   <source>Floor acceleration</source>
   <translation>床応答加速度</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/column_force_quantity.cpp" />
   <source>Column axial force added by the devices</source>
   <translation>ダンパーによる柱の付加軸力</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/cumulative_ductility_quantity.cpp" />
   <source>Cumulative plastic deformation ratio</source>
   <translation>累積塑性変形倍率</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/damper_force_quantity.cpp" />
   <source>Device force</source>
   <translation>ダンパー力</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/displacement_quantity.cpp" />
   <source>Floor displacement</source>
   <translation>床変位</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/drift_quantity.cpp" />
   <source>Story drift</source>
   <translation>層間変位</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/drift_ratio_quantity.cpp" />
   <source>Story drift ratio</source>
   <translation>層間変形角</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/ductility_quantity.cpp" />
   <source>Story ductility</source>
   <translation>層の塑性率</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/frame_shear_quantity.cpp" />
   <source>Frame shear</source>
   <translation>架構の負担せん断力</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/isolator_displacement_quantity.cpp" />
   <source>Isolator displacement</source>
   <translation>免震層変位</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/overturning_moment_quantity.cpp" />
   <source>Overturning moment</source>
   <translation>転倒モーメント</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/quantity.cpp" />
   <source>there is no response quantity "{}"; the quantities are {}</source>
   <translation>応答量「{}」はない。応答量は {} である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/quantity.cpp" />
   <source>there is no {}_limit; the limits are {}</source>
   <translation>{}_limit はない。制限値は {} である</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/residual_drift_ratio_quantity.cpp" />
   <source>Residual drift ratio</source>
   <translation>残留層間変形角</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/shear_coefficient_quantity.cpp" />
   <source>Story shear coefficient</source>
   <translation>層せん断力係数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/shear_drift_quantity.cpp" />
   <source>Shear drift</source>
   <translation>せん断変形</translation>
  </message>
  <message>
   <location filename="../../core/analysis/quantities/shear_quantity.cpp" />
   <source>Story shear</source>
   <translation>層せん断力</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>there is no story {}; the building has {}</source>
   <translation>第{}層はない。建物は {} 層である</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>a shape needs at least two stories</source>
   <translation>変形形状の指定には2層以上が必要である</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>control, story {}</source>
   <translation>制御、第{}層</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>the profile has {} values, and the building {} stories</source>
   <translation>分布の値は {} 個であるが、建物は {} 層である</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it has no yield strength, so it has no ductility; give it a yield strength, exclude it, or constrain the drift ratio instead</source>
   <translation>降伏耐力がないため塑性率を定義できない。降伏耐力を与えるか、対象から外すか、層間変形角で形状を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it has {} coefficients, and the building {} floors</source>
   <translation>係数は {} 個であるが、建物は {} 質点である</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it contains a value that is not a finite number</source>
   <translation>有限でない値を含んでいる</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>all its coefficients are zero</source>
   <translation>係数がすべて 0 である</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>its g(t) must start at 0, since the building starts at rest</source>
   <translation>建物は静止状態から始まるため、g(t) は 0 から始めること</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>the profile is zero in every story</source>
   <translation>分布が全層で 0 である</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>there is no constraint</source>
   <translation>制約条件がない</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>control, constraint row {}</source>
   <translation>制御、制約条件の{}行目</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it contradicts the preceding rows, which prescribe another g(t) for the same motion</source>
   <translation>前の行と矛盾する。同じ運動が別の g(t) に拘束されている</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>it is linearly dependent on the preceding rows; remove it</source>
   <translation>前の行に従属しており、新しい条件にならない。削除すること</translation>
  </message>
  <message>
   <location filename="../../core/control/constraints.cpp" />
   <source>there are as many constraints as floors ({}), which leaves no degree of freedom; there must be fewer</source>
   <translation>制約条件の数が質点数（{}）と同じになり、建物の自由度がなくなる。数を減らすこと</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>hazard "{}"</source>
   <translation>入力地震動「{}」</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>a double impulse would need infinite control forces; use a record or a spectrum</source>
   <translation>ダブルインパルスでは無限大の制御力が必要になる。観測波かスペクトルを用いること</translation>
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
   <location filename="../../core/control/control_study.cpp" />
   <source>shape control</source>
   <translation>形状制御</translation>
  </message>
  <message>
   <location filename="../../core/control/control_study.cpp" />
   <source>the hysteresis rule "{}" does not support a slip_share</source>
   <translation>履歴則「{}」に slip_share は指定できない</translation>
  </message>
  <message>
   <location filename="../../core/control/controlled_history.cpp" />
   <source>shape control does not support tangent-stiffness damping</source>
   <translation>形状制御では瞬間剛性比例型減衰を扱えない</translation>
  </message>
  <message>
   <location filename="../../core/control/controlled_history.cpp" />
   <source>shape control supports only viscous and oil dampers, not the type "{}"</source>
   <translation>形状制御で扱えるのは粘性ダンパーとオイルダンパーのみで、種類「{}」は扱えない</translation>
  </message>
  <message>
   <location filename="../../core/control/controlled_history.cpp" />
   <source>an analysis of {:.3g} s at a time step of {:.3g} s would take more than {} steps</source>
   <translation>{:.3g} s を時間刻み {:.3g} s で解くと {} ステップを超える</translation>
  </message>
  <message>
   <location filename="../../core/control/controlled_history.cpp" />
   <source>no motion satisfies these constraints: the displacements grow without bound</source>
   <translation>この制約条件を満たす運動はない。変位が発散する</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>no limit is specified to which a layout could be scaled</source>
   <translation>配置の倍率を定めるための制限値が指定されていない</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>its distribution has {} values for {} stories</source>
   <translation>分布形の値は {} 個であるが、層数は {} である</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>layout, story {}</source>
   <translation>配置、第{}層</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>The building collapses at every scale of this layout that was tried.</source>
   <translation>この配置では、試したどの倍率でも建物が倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/baselines.cpp" />
   <source>At the best scale of this layout, story {} still exceeds its limit by {:.1f}%.</source>
   <translation>この配置では、最良の倍率でも第{}層が制限値を {:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/device_comparison.cpp" />
   <source>It cannot be designed: {}.</source>
   <translation>設計できない: {}。</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/device_comparison.cpp" />
   <source>device types are compared under response limits, so the design method must be time history or response spectrum</source>
   <translation>ダンパーの種類は応答の制限値のもとで比較するため、設計法は時刻歴応答解析または応答スペクトル法とすること</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>this method adds no dampers, so there is nothing to scale</source>
   <translation>この手法ではダンパーが付加されないため、倍率を調整できない</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>{} cannot satisfy the criteria, so the closest layout was added. {}</source>
   <translation>{}ではクライテリアを満たせないため、最も近い配置を追加した。{}</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>No dampers</source>
   <translation>ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Uniform</source>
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
   <translation>最適配置（応答スペクトル法）</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>Time-history optimum</source>
   <translation>最適配置（時刻歴応答解析）</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>the optimised layout adds no dampers, so there is no total to distribute</source>
   <translation>最適配置でダンパーが付加されないため、配分する総量がない</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>{} (scaled)</source>
   <translation>{}（倍率調整後）</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/layout_recipes.cpp" />
   <source>The upper bounds restrict {} to {:.0f}% of the total of the optimised layout.</source>
   <translation>上限のため、{}は最適配置の総量の {:.0f}% にとどまる。</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/sweeps.cpp" />
   <source>the highest level must be above 0</source>
   <translation>最大レベルは 0 より大きくすること</translation>
  </message>
  <message>
   <location filename="../../core/design/compare/sweeps.cpp" />
   <source>give a whole number of levels, from 1 to {}</source>
   <translation>レベル数は 1〜{} の整数で指定すること</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>the project has no design criteria: specify the limits that the retrofit must satisfy</source>
   <translation>設計クライテリアがない。補強で満たすべき制限値を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>this design method is not supported</source>
   <translation>この設計法には対応していない</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>only the time-history method supports {}</source>
   <translation>{} を扱えるのは時刻歴応答解析による設計法のみである</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>This result ignores {} in the design criteria: only the time-history method takes it into account.</source>
   <translation>この結果では設計クライテリアの {} を考慮していない。考慮できるのは時刻歴応答解析による設計法のみである。</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>It does not include the existing dampers ({}), and is analysed with its own dampers alone.</source>
   <translation>既存ダンパー（{}）を含んでいない。この配置のダンパーのみで解析している。</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>It adds more damping than the upper bounds and locked stories of the criteria allow ({}).</source>
   <translation>クライテリアの上限値または設置不可の指定を超えて減衰を付加している（{}）。</translation>
  </message>
  <message>
   <location filename="../../core/design/design.cpp" />
   <source>Each earthquake satisfies its own limit. The limit shown is that of the earthquake that governs the story, so the envelope of all earthquakes exceeds it in places.</source>
   <translation>各地震動はそれぞれの制限値を満たしている。表示している制限値はその層で支配的な地震動のものであるため、全地震動の包絡値は一部でこれを上回る。</translation>
  </message>
  <message>
   <location filename="../../core/design/design_problem.cpp" />
   <source>the drift limit does not apply to isolation stories: give an isolator_limit</source>
   <translation>層間変位の制限値は免震層には適用されない。isolator_limit を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/design/design_problem.cpp" />
   <source>there is no earthquake to design for: add a record or a spectrum</source>
   <translation>対象とする地震動がない。観測波またはスペクトルを追加すること</translation>
  </message>
  <message>
   <location filename="../../core/design/design_problem.cpp" />
   <source>the unretrofitted building collapses under "{}", so a percentage of that response is not defined: give an absolute limit</source>
   <translation>補強前の建物は「{}」で倒壊するため、その応答に対する比率は定義できない。制限値を絶対値で指定すること</translation>
  </message>
  <message>
   <location filename="../../core/design/design_problem.cpp" />
   <source>this analysis does not support accidental eccentricity</source>
   <translation>この解析では偶発偏心を考慮できない</translation>
  </message>
  <message>
   <location filename="../../core/design/design_problem.cpp" />
   <source>this analysis does not compute {}, so it cannot be limited</source>
   <translation>この解析では {} が得られないため、制限値を設定できない</translation>
  </message>
  <message>
   <location filename="../../core/design/design_review.cpp" />
   <source>The retrofit raises the base shear by {:.0f}%. Check the foundations.</source>
   <translation>補強によりベースシアが {:.0f}% 増加する。基礎を検討すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/design_review.cpp" />
   <source>The retrofit raises the maximum floor acceleration by {:.0f}%. Check the non-structural components.</source>
   <translation>補強により最大床応答加速度が {:.0f}% 増加する。非構造部材を検討すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/design_review.cpp" />
   <source>the building collapses, so it has no floor response spectra</source>
   <translation>建物が倒壊するため、床応答スペクトルは求められない</translation>
  </message>
  <message>
   <location filename="../../core/design/design_review.cpp" />
   <source>a double impulse gives no floor response spectra</source>
   <translation>ダブルインパルスでは床応答スペクトルは求められない</translation>
  </message>
  <message>
   <location filename="../../core/design/design_variables.cpp" />
   <source>a plan model does not support a tuned mass damper</source>
   <translation>立体モデルには同調質量ダンパーを設置できない</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The drifts at the building's edges are not checked, and may be far larger than on its frame lines, which span only {:g} m by {:g} m. Add lines without a frame on the edges.</source>
   <translation>建物端部の層間変位は検定していない。通りの範囲は {:g} m × {:g} m しかなく、端部の層間変位は通り位置の値を大きく上回るおそれがある。端部に架構のない通りを追加すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>No earthquake acts along y, so that direction is not checked: give the records a second component, or use both orientations.</source>
   <translation>y 方向の地震入力がないため、この方向は検定していない。観測波に第2成分を与えるか、入力方向の入れ替えを用いること。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The mean is taken over both pairs and single records, which lowers the response in the direction that a single record does not load: give every record a second component.</source>
   <translation>2成分の観測波と1成分の観測波を合わせて平均しているため、1成分の観測波が入力されない方向の応答が小さく評価される。すべての観測波に第2成分を与えること。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The single records act along X only, so the Y direction is checked under fewer ground motions: give them a second component, or use both orientations.</source>
   <translation>1成分の観測波はX方向にのみ入力されるため、Y方向の検定に用いる地震動が少ない。第2成分を与えるか、入力方向の入れ替えを用いること。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The brace stiffness of the criteria is not used: the chosen device type has no separate brace.</source>
   <translation>設計クライテリアの支持部材剛性は使用しない。選択した種類のダンパーは独立した支持部材を持たない。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The ductility limit is not checked in stories without a yield force.</source>
   <translation>降伏耐力のない層では塑性率の制限値を検定しない。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The second component of "{}" is not used: it applies only to a plan model.</source>
   <translation>「{}」の第2成分は使われない。第2成分を使うのは立体モデルだけである。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>No statistic is specified, so the mean of the {} ground motions is taken, although they differ in intensity: near the building's period, "{}" is only {:.0f}% as strong as "{}". Weak motions mask strong ones in a mean. Choose the statistic, or give each intensity its own performance level.</source>
   <translation>統計量の指定がないため {} 波の平均値を用いているが、地震動の強さが異なる。建物の周期付近で「{}」の強さは {:.0f}% にすぎない（「{}」との比）。平均すると、強い地震動の応答が弱い地震動により過小評価される。統計量を選択するか、強さごとに性能レベルを分けること。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The mean is taken over the ground motions of several earthquakes, so a weak one masks a strong one: use earthquakes of one intensity, or take the maximum.</source>
   <translation>複数の入力地震動にまたがって平均するため、強い地震動の応答が弱い地震動により過小評価される。同じ強さの地震動に限るか、最大値で評価すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The isolator displacement is not checked: no isolator limit is specified.</source>
   <translation>免震層変位の制限値が未指定のため、免震層変位は検定していない。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The isolator limit is not used: the building has no isolation story.</source>
   <translation>建物に免震層がないため、免震層変位の制限値は使用しない。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>Both orientations and accidental eccentricity apply to plan models only.</source>
   <translation>入力方向の入れ替えと偶発偏心は立体モデルにのみ適用される。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>"{}" in the project file is not a known criterion, so it is not checked. The nearest valid key is "{}".</source>
   <translation>プロジェクトファイルの「{}」は既知のクライテリアではないため、検定していない。最も近い有効なキーは「{}」である。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>If the tuning differs from the building's period by 15%, the building collapses.</source>
   <translation>同調周期が建物の周期から 15% ずれると、建物は倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/goal_warnings.cpp" />
   <source>The tuned devices are sensitive to the building's period: the demand/capacity ratio is {:.2f} if it is 15% shorter than they are tuned for, and {:.2f} if it is 15% longer.</source>
   <translation>同調型ダンパーは建物の周期の変動に敏感である。検定比は、建物の周期が同調周期より 15% 短い場合 {:.2f}、15% 長い場合 {:.2f} である。</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/level_merging.cpp" />
   <source>{} for {}</source>
   <translation>{}（{}）</translation>
  </message>
  <message>
   <location filename="../../core/design/detail/level_merging.cpp" />
   <source>{}, at both property bounds</source>
   <translation>{}、特性変動の上下限を考慮</translation>
  </message>
  <message>
   <location filename="../../core/design/layout_cost.cpp" />
   <source>The cost and the column force of the tuned mass damper exclude its {:.0f} t of mass and the structure that must carry it.</source>
   <translation>同調質量ダンパーのコストと柱軸力には、質量 {:.0f} t とそれを支える構造体を含まない。</translation>
  </message>
  <message>
   <location filename="../../core/design/motion_groups.cpp" />
   <source>Other earthquakes</source>
   <translation>その他の地震動</translation>
  </message>
  <message>
   <location filename="../../core/design/motion_groups.cpp" />
   <source>one ground motion</source>
   <translation>1波の時刻歴応答解析</translation>
  </message>
  <message>
   <location filename="../../core/design/motion_groups.cpp" />
   <source>the mean of {} ground motions</source>
   <translation>{}波の時刻歴応答の平均値</translation>
  </message>
  <message>
   <location filename="../../core/design/motion_groups.cpp" />
   <source>the maximum of {} ground motions</source>
   <translation>{}波の時刻歴応答の最大値</translation>
  </message>
  <message>
   <location filename="../../core/design/motion_groups.cpp" />
   <source>{}, enveloped over {} analysis cases</source>
   <translation>{}（{}解析ケースの包絡）</translation>
  </message>
  <message>
   <location filename="../../core/design/motion_groups.cpp" />
   <source>{}, enveloped over the property bounds</source>
   <translation>{}（特性変動の上下限の包絡）</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>preset "{}"</source>
   <translation>プリセット「{}」</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>it needs an earthquake: add a code spectrum or records first</source>
   <translation>地震動が必要である。先に基準スペクトルまたは観測波を追加すること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>The existing performance levels and limits were kept.</source>
   <translation>既存の性能レベルと制限値はそのままとした。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>"{}", which the previous preset added, was removed.</source>
   <translation>前のプリセットが追加した「{}」を削除した。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>"{}" was added.</source>
   <translation>「{}」を追加した。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>{} uses the earthquakes of {} multiplied by {:g}.</source>
   <translation>{}には{}の地震動を {:g} 倍して用いる。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>The design earthquakes were assigned to {}.</source>
   <translation>設計用地震動を{}に割り当てた。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>{} keeps its existing limit. The preset's limit is a drift ratio of {}.</source>
   <translation>{}は現在の制限値のままとした。プリセットの制限値は層間変形角{}である。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>{} has a drift ratio limit of {}.</source>
   <translation>{}の層間変形角の制限値は{}である。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>"{}" was scaled to a PGV of {:g} cm/s.</source>
   <translation>「{}」を最大速度 {:g} cm/s に基準化した。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>{} uses the mean of {} ground motions.</source>
   <translation>{}は {} 波の平均値で判定する。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>{} uses the maximum of {} ground motions.</source>
   <translation>{}は {} 波の最大値で判定する。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>"{}" now has {} synthetic motions of {:g} s.</source>
   <translation>「{}」の模擬地震動を {} 波、継続時間 {:g} s とした。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>The device property factors are {:g} and {:g}.</source>
   <translation>ダンパーの特性変動係数は {:g} および {:g} である。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>The schedule rates devices for {:.0f}% of the stroke and {:.0f}% of the velocity.</source>
   <translation>ダンパーリストでは、応答ストロークの {:.0f}%、応答速度の {:.0f}% に対して定格を確認する。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>Each single record is applied along X and, separately, along Y.</source>
   <translation>1成分の観測波は、X方向とY方向に別々に入力する。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/apply_preset_to_goal.cpp" />
   <source>there is no such preset; the presets are {}</source>
   <translation>そのプリセットはない。選べるのは {} である</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/asce41_preset.cpp" />
   <source>ASCE 41</source>
   <translation>ASCE 41</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/asce7_preset.cpp" />
   <source>ASCE 7-16, Chapter 18</source>
   <translation>ASCE 7-16 第18章</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>Device property factors of at most {:g} and at least {:g}</source>
   <translation>ダンパーの特性変動係数が下限 {:g} 以下、上限 {:g} 以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>{:g} and {:g}; widen them for the device's own temperature and ageing effects</source>
   <translation>{:g} および {:g}。製品の温度依存性と経年変化に応じて範囲を広げること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>the schedule uses {:.0f}%, {:.0f}% and {:.0f}%</source>
   <translation>ダンパーリストの設定は {:.0f}%、{:.0f}%、{:.0f}%</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>Devices are rated for {:.0f}% of the stroke, {:.0f}% of the velocity and {:.0f}% of the force</source>
   <translation>ダンパーの定格が応答ストロークの {:.0f}%、応答速度の {:.0f}%、応答減衰力の {:.0f}% 以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>{}, with at least four devices per story; place two on each side of the centre of rigidity</source>
   <translation>{}（各層4台以上）。剛心の両側に2台ずつ配置すること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>Time-history analysis at {} performance levels</source>
   <translation>{} つの性能レベルで時刻歴応答解析を行うこと</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>performance levels in the criteria: {}</source>
   <translation>クライテリアの性能レベル数: {}</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>the design method is not time history</source>
   <translation>設計法が時刻歴応答解析ではない</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/check_rules.cpp" />
   <source>{} of these {} rules are unconfirmed, and none was checked against the printed standard. The list is not the whole standard: check it, and the drift limits, against the edition that applies.</source>
   <translation>{1} 項目のうち {0} 項目は未確認であり、いずれも基準の原文とは照合していない。この一覧は基準のすべてではない。層間変形角の制限値とともに、適用する版で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>the ground motions have no single target spectrum: scale the records to one as a suite</source>
   <translation>地震動の目標スペクトルが一つに定まらない。観測波を一組として目標スペクトルに合わせること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>At least {} pairs of ground motions</source>
   <translation>地震動が {} 組以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>At least {} ground motions</source>
   <translation>地震動が {} 波以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>{} pairs among {} ground motions</source>
   <translation>{1} 波のうち 2 方向の組は {0} 組</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>{} recorded and {} synthetic</source>
   <translation>観測波 {} 波、模擬地震動 {} 波</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>The mean is used only with {} or more ground motions</source>
   <translation>平均値は {} 波以上の場合に限り用いること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>Every ground motion must satisfy the limits</source>
   <translation>すべての地震動で制限値を満たすこと</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>mean of {} ground motions</source>
   <translation>{} 波の平均値</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>maximum of {} ground motions</source>
   <translation>{} 波の最大値</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>The {} reaches {:g}% of the target from {:g}T to {:g}T</source>
   <translation>{0}が {2:g}T〜{3:g}T で目標の {1:g}% 以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>"{}" ends at {:g} s, and the range at {:g} s</source>
   <translation>「{}」は {:g} s までしかないが、周期範囲は {:g} s までである</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>from {:g} to {:g} s its minimum is {:.1f}% of "{}", at {:.3g} s</source>
   <translation>{0:g}〜{1:g} s での最小値は「{3}」の {2:.1f}%（{4:.3g} s）</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>The mean PGA is not less than that of the target spectrum</source>
   <translation>最大加速度の平均値が目標スペクトルの最大地動加速度以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>{:.3g} m/s² against {:.3g} m/s²</source>
   <translation>{:.3g} m/s²（目標 {:.3g} m/s²）</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>No record is scaled by more than {:g} (common practice)</source>
   <translation>観測波の倍率が {:g} 以下であること（慣用値）</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/detail/checklist.cpp" />
   <source>the maximum total scale factor is {:.3g}, for "{}"</source>
   <translation>総倍率の最大は {:.3g}（「{}」）</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/ec8_preset.cpp" />
   <source>Eurocode 8 and EN 15129</source>
   <translation>Eurocode 8 および EN 15129</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/gb50011_preset.cpp" />
   <source>The elastic base shear under each ground motion is at least 65%, and their mean at least 80%, of that of the response spectrum analysis</source>
   <translation>弾性ベースシアが応答スペクトル解析に対して各波で 65% 以上、平均で 80% 以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/gb50011_preset.cpp" />
   <source>minimum {:.0f}% and mean {:.0f}%, along x without dampers at 5% damping</source>
   <translation>最小 {:.0f}%、平均 {:.0f}%（x 方向、ダンパーなし、減衰定数 5%）</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/gb50011_preset.cpp" />
   <source>At least two thirds of the ground motions are recorded</source>
   <translation>地震動の 3 分の 2 以上が観測波であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/gb50011_preset.cpp" />
   <source>{} of {}</source>
   <translation>{1} 波中 {0} 波</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/gb50011_preset.cpp" />
   <source>GB 50011 and JGJ 297</source>
   <translation>GB 50011 および JGJ 297</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>At least 3 notification waves of 60 s or more</source>
   <translation>継続時間 60 s 以上の告示波が 3 波以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>{} synthetic waves, {} of them long enough</source>
   <translation>模擬地震動 {} 波、うち継続時間を満たすもの {} 波</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>Each notification wave has a minimum spectral ratio of at least 0.85, a coefficient of variation of at most 0.05 and a mean error of at most 0.02</source>
   <translation>各告示波が最小応答スペクトル比 0.85 以上、変動係数 0.05 以下、平均値誤差 0.02 以下であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>governing values: {}</source>
   <translation>最も不利な値: {}</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>At least 3 observed records with a PGV of {:g} cm/s</source>
   <translation>最大速度 {:g} cm/s の観測波が 3 波以上であること</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>{} records, {} of them at that PGV or above</source>
   <translation>観測波 {} 波、うちその最大速度以上のもの {} 波</translation>
  </message>
  <message>
   <location filename="../../core/design/presets/japan_preset.cpp" />
   <source>Japan: time-history review</source>
   <translation>日本: 時刻歴応答解析による性能評価</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/design_velocity.cpp" />
   <source>Double impulse {}</source>
   <translation>ダブルインパルス {}</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>A second impulse at {:.2f} s has less input energy than the critical one, but the building collapses.</source>
   <translation>{:.2f} s に作用する第2インパルスは、入力エネルギーが極限的ダブルインパルスより小さいにもかかわらず、建物を倒壊させる。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>A second impulse at {:.2f} s has less input energy than the critical one, but story {} exceeds its target by {:.1f}%.</source>
   <translation>{:.2f} s に作用する第2インパルスでは、入力エネルギーが極限的ダブルインパルスより小さいにもかかわらず、第{}層が目標値を {:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>the critical double impulse of {:.4g} m/s</source>
   <translation>{:.4g} m/s の極限的ダブルインパルス</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The building still collapses when the upper bounds allow no further increment.</source>
   <translation>上限により増分を追加できなくなった時点でも、建物は倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The building still collapses when the total damping is used up.</source>
   <translation>減衰の総量を使い切っても建物は倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The targets were met after {} steps, but after the second stage story {} again exceeds its target by {:.1f}%. Try another number of steps.</source>
   <translation>{} ステップで目標を満たしたが、第2段階で第{}層が再び目標を {:.1f}% 超えた。ステップ数を変えてみること。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>After {} steps the upper bounds allow no further increment, and story {} still exceeds its target by {:.1f}%.</source>
   <translation>{} ステップで上限により増分を追加できなくなり、第{}層は目標を {:.1f}% 超えたままである。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The total damping is used up before the targets are met: after {} steps story {} still exceeds its target by {:.1f}%. Add steps, or increase the increment.</source>
   <translation>目標を満たす前に総量を使い切る。{} ステップ後も第{}層は目標を {:.1f}% 超えている。ステップ数か増分を増やすこと。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/double_impulse_method.cpp" />
   <source>The upper bounds allow only {} of the {} increments.</source>
   <translation>上限のため、増分 {1} 回のうち {0} 回分しか配置できない。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>the transfer-function method</source>
   <translation>伝達関数法</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>there is no mode {}: the building's highest mode is mode {}</source>
   <translation>{}次モードはない。建物のモードは{}次までである</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>the elastic steady-state response to a harmonic ground acceleration of 1 m/s² at the frequency of mode {}, rather than an earthquake</source>
   <translation>{}次固有振動数の調和地動加速度 1 m/s² に対する弾性定常応答（地震応答ではない）</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>In a transfer function, oil dampers are assumed to stay below their relief force.</source>
   <translation>伝達関数では、オイルダンパーはリリーフ前として扱う。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>In a transfer function, hysteretic devices are assumed to stay elastic.</source>
   <translation>伝達関数では、履歴ダンパーを弾性として扱う。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>the base layout has power-law dampers, which have no transfer function</source>
   <translation>既存ダンパーにべき乗型があり、伝達関数を定義できない</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/transfer_method.cpp" />
   <source>The upper bounds allow only {:.1f}% of the specified total damping.</source>
   <translation>上限のため、指定した減衰の総量の {:.1f}% しか配置できない。</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/two_stage_placement.cpp" />
   <source>it is an isolation story, so the double-impulse method needs an isolator_limit</source>
   <translation>免震層であるため、ダブルインパルス法には isolator_limit が必要である</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/two_stage_placement.cpp" />
   <source>the double-impulse method</source>
   <translation>ダブルインパルス法</translation>
  </message>
  <message>
   <location filename="../../core/design/pulse/two_stage_placement.cpp" />
   <source>it has no yield strength to set its target drift: give it one, or specify a drift limit</source>
   <translation>目標層間変位を定める降伏耐力がない。降伏耐力を与えるか、設計クライテリアに層間変位の制限値を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/design/records/detail/confidence.cpp" />
   <source>a confidence level needs a spectrum from which to generate independent suites, and the criteria have only records: add a spectrum, or remove confidence</source>
   <translation>信頼度の評価には、設計に用いていない地震動群を作成するためのスペクトルが必要であるが、クライテリアには観測波しかない。スペクトルを追加するか confidence を削除すること</translation>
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
   <source>The device is at the maximum size that the search considers.</source>
   <translation>ダンパーの容量は探索範囲の上限に達している。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The story that would carry the tuned mass is locked.</source>
   <translation>同調質量ダンパーを設置する層が設置不可に指定されている。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The device is at its upper bound.</source>
   <translation>ダンパーは上限値に達している。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>No damper is allowed in story {}.</source>
   <translation>第{}層にはダンパーを設置できない。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>No damper is allowed in story {} of line {}.</source>
   <translation>{1}通りの第{0}層にはダンパーを設置できない。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The damper of story {} is at its upper bound.</source>
   <translation>第{}層のダンパーは上限に達している。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The dampers that would reduce it, such as that in story {}, are at their upper bounds.</source>
   <translation>第{}層など、効果のあるダンパーは上限に達している。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Reducing it would increase the {} of story {}: the two limits conflict.</source>
   <translation>これを低減すると第{1}層の{0}が増加する。2つの制限値が相反している。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Most of that drift is due to bending or rocking, which the devices do not resist.</source>
   <translation>この層間変位の大半は曲げまたはロッキングによるもので、ダンパーは効かない。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>No size or tuning was found to reduce it: a tuned device is effective for one mode only.</source>
   <translation>これを低減できる容量や同調条件は見つからなかった。同調型ダンパーが有効なのは1つのモードのみである。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The braces are too flexible: a larger damper would only deform its brace, and be less effective.</source>
   <translation>支持部材の剛性が不足している。ダンパーを大きくしても支持部材が変形するだけで、効果は下がる。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Neither more nor less damping in any story was found to reduce it.</source>
   <translation>どの層の減衰を増減しても、これを低減できなかった。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>Story {} collapses under "{}".</source>
   <translation>「{1}」で第{0}層が倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The {} of story {} on line {} still exceeds its limit by {:.1f}%.</source>
   <translation>{2}通り第{1}層の{0}は制限値を {3:.1f}% 超えたままである。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/obstacle.cpp" />
   <source>The {} of story {} still exceeds its limit by {:.1f}%.</source>
   <translation>第{1}層の{0}は制限値を {2:.1f}% 超えたままである。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_method.cpp" />
   <source>The project's own ground motions need no devices: all of them are required by the confidence level.</source>
   <translation>プロジェクトの地震動に対してはダンパーは不要であり、すべて信頼度を満たすために必要なものである。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_method.cpp" />
   <source>Passing {:.0f}% of independent suites requires {:.0f}% more than the optimum for the project's own ground motions.</source>
   <translation>設計に用いていない地震動群の {:.0f}% で制限値を満たすには、プロジェクトの地震動に対する最適配置より {:.0f}% 多いダンパー量が必要である。</translation>
  </message>
  <message>
   <location filename="../../core/design/records/records_method.cpp" />
   <source>The limits are satisfied under the project's own ground motions, but the best layout found passes only about {:.0f}% of independent suites, which is below the confidence level of {:.0f}%.</source>
   <translation>プロジェクトの地震動では制限値を満たすが、得られた最良の配置が制限値を満たすのは設計に用いていない地震動群の約 {:.0f}% であり、信頼度 {:.0f}% に達しない。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>The catalogue, the braces or the base layout have changed since this schedule was saved, and the layout still has the dampers as saved.</source>
   <translation>このダンパーリストの保存後に、カタログ、支持部材または既存ダンパーが変更された。配置のダンパーは保存時のままである。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>With the current devices, it does not satisfy the criteria. {}</source>
   <translation>現在の仕様のダンパーではクライテリアを満たさない。{}</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>The device "{}" in {} exceeds its rating by {:.1f}%.</source>
   <translation>{1}の製品「{0}」が定格を {2:.1f}% 超えている。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>Some dampers in {} are not catalogue devices, so the count and the price exclude them.</source>
   <translation>{}の一部のダンパーはカタログ製品ではないため、台数と価格に含まれない。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>Its price was {:.10g} when it was saved, and is {:.10g} by the current catalogue.</source>
   <translation>価格は保存時には {:.10g} であったが、現在のカタログでは {:.10g} である。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/device_check.cpp" />
   <source>The devices were not checked against their ratings: {}.</source>
   <translation>ダンパーの定格は検定していない: {}。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/hardware.cpp" />
   <source>the bays and upper bounds of {} do not allow the minimum of {} devices: lower the minimum, or lock the story</source>
   <translation>{}には、構面数と上限値の制約により最小台数 {} 台を設置できない。最小台数を減らすか、その層を設置不可とすること</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>a schedule needs response limits, so the design method must be time history or response spectrum</source>
   <translation>ダンパーリストの作成には応答の制限値が必要なため、設計法は時刻歴応答解析または応答スペクトル法とすること</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>story {}, line {}</source>
   <translation>第{}層、{}通り</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>The devices and prices of the generic catalogue are fictitious: import a supplier's catalogue before ordering.</source>
   <translation>汎用カタログの製品と価格は架空のものである。発注の前にメーカーのカタログを読み込むこと。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>The search was stopped early, so a less expensive schedule is likely to exist.</source>
   <translation>探索を途中で停止したため、より安価なダンパーリストがある可能性が高い。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/schedule.cpp" />
   <source>the catalogue has no model "{}"</source>
   <translation>カタログに型式「{}」はない</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The velocity of "{}" in {} exceeds the allowable value by {:.1f}%.</source>
   <translation>{1}の「{0}」の速度が許容値を {2:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The stroke of "{}" in {} exceeds the allowable value by {:.1f}%.</source>
   <translation>{1}の「{0}」のストロークが許容値を {2:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The force of "{}" in {} exceeds the allowable value by {:.1f}%.</source>
   <translation>{1}の「{0}」の減衰力が許容値を {2:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The schedules found that satisfy the criteria load their devices to {:.0f}% of a rating or more: the catalogue needs higher ratings.</source>
   <translation>クライテリアを満たすダンパーリストでは、ダンパーの応答が定格の {:.0f}% 以上になる。定格のより大きい型式がカタログに必要である。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The maximum number of devices or the maximum damping coefficient allows no more devices in story {}.</source>
   <translation>台数または減衰係数の上限のため、第{}層にはこれ以上設置できない。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>Every permitted schedule was analysed.</source>
   <translation>条件内のすべてのダンパーリストを解析した。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The search found no schedule that satisfies the criteria, but could not try them all.</source>
   <translation>クライテリアを満たすダンパーリストは見つからなかったが、すべての組合せを試したわけではない。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The velocity exponent of some devices differs from that of the design criteria, so the maximum damping coefficient is applied as a limit on the story's damper force at 1 m/s.</source>
   <translation>速度指数が設計クライテリアと異なる製品があるため、減衰係数の上限は、速度 1 m/s における層のダンパー力の上限として扱う。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The catalogue has no model of the chosen device type "{}", so this schedule uses the types that it has.</source>
   <translation>選択したダンパーの種類「{}」の型式がカタログにないため、このダンパーリストはカタログにある種類で構成している。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The search excludes the catalogue's models that are not of the chosen device type ({} of {}).</source>
   <translation>選択したダンパーの種類と異なるカタログの型式（{1} 型式中 {0} 型式）は、探索から除いている。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The catalogue gives no spring or damping coefficient for the tuned devices, so they are tuned to the first mode by the fixed-point rule. Order them with the values of the layout.</source>
   <translation>カタログに同調型ダンパーのばねと減衰係数がないため、定点理論により1次モードに同調させている。配置の値で発注すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/schedule/verdicts.cpp" />
   <source>The schedule is selected for the project's own ground motions, without the confidence level. Check the saved layout under independent ground motions.</source>
   <translation>ダンパーリストはプロジェクトの地震動に対して選定しており、信頼度は考慮していない。保存した配置を、設計に用いていない地震動で確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/design/situation.cpp" />
   <source>nominal properties</source>
   <translation>基準特性</translation>
  </message>
  <message>
   <location filename="../../core/design/situation.cpp" />
   <source>lower-bound properties</source>
   <translation>下限特性</translation>
  </message>
  <message>
   <location filename="../../core/design/situation.cpp" />
   <source>upper-bound properties</source>
   <translation>上限特性</translation>
  </message>
  <message>
   <location filename="../../core/design/situation.cpp" />
   <source>x and y swapped</source>
   <translation>x・y 入れ替え</translation>
  </message>
  <message>
   <location filename="../../core/design/situation.cpp" />
   <source>centre of mass shifted by {:+.3g} m, {:+.3g} m</source>
   <translation>重心移動 {:+.3g} m, {:+.3g} m</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>the response spectrum method needs a code spectrum, an imported spectrum or a record</source>
   <translation>応答スペクトル法には、基準スペクトル、読み込んだスペクトルまたは観測波が必要である</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>a response spectrum estimate (CQC)</source>
   <translation>応答スペクトル法（CQC）による推定</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>response spectrum estimates (CQC) for {} earthquakes</source>
   <translation>{} 種の地震動に対する応答スペクトル法（CQC）による推定</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>a response spectrum estimate (SRSS-Cd)</source>
   <translation>応答スペクトル法（SRSS-Cd）による推定</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_goal.cpp" />
   <source>response spectrum estimates (SRSS-Cd) for {} earthquakes</source>
   <translation>{} 種の地震動に対する応答スペクトル法（SRSS-Cd）による推定</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>{} exceeds its limit by {}</source>
   <translation>{}が制限値を {} 超える</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>{} exceed their limits; story {} governs and exceeds it by {}</source>
   <translation>{}が制限値を超え、最も厳しい第{}層では {} 超える</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>No damper is allowed in any story, and {}.</source>
   <translation>ダンパーを設置できる層がなく、{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>No layout was found that satisfies the criteria; in the closest layout, {}.</source>
   <translation>クライテリアを満たす配置は見つからなかった。最も近い配置でも、{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>Even with the maximum damping that the upper bounds allow, {}.</source>
   <translation>上限値まで減衰を付加しても、{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>Further damping does not reduce the spectrum enough: {}.</source>
   <translation>減衰を増やしてもスペクトルが十分に下がらない。{}。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The modes of this estimate, or their combination, depend on the dampers, so this total is not proved to be the minimum.</source>
   <translation>この推定のモードまたはその合成はダンパーに依存するため、この総量が最小であることは証明されていない。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The base layout's damping depends on the response, so this total is not proved to be the minimum.</source>
   <translation>既存ダンパーの減衰が応答に依存するため、この総量が最小であることは証明されていない。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The spectrum is not known to be convex in damping over the relevant range, so this total is not proved to be the minimum.</source>
   <translation>対象範囲でスペクトルが減衰定数について凸であるとは限らないため、この総量が最小であることは証明されていない。</translation>
  </message>
  <message>
   <location filename="../../core/design/spectrum/spectrum_method.cpp" />
   <source>The lower bound did not come within 0.1% of this total, so it is not proved to be the minimum.</source>
   <translation>下界がこの総量の 0.1% 以内に達しなかったため、最小であることは証明されていない。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>{} of {} independent suites of ground motions satisfy the criteria.</source>
   <translation>設計に用いていない地震動群 {1} 組のうち {0} 組でクライテリアを満たす。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>Demand/capacity ratio: median {:.2f}, maximum {:.2f}.</source>
   <translation>検定比は中央値 {:.2f}、最大 {:.2f} である。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>Under at least one of them the building collapses.</source>
   <translation>そのうち少なくとも 1 組で建物が倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>This does not achieve the confidence level of {:.0f}%.</source>
   <translation>信頼度 {:.0f}% に達していない。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>When each is excluded from the design in turn, {} of {} records satisfy the limits.</source>
   <translation>観測波を1波ずつ設計から除いて検証した場合、{1} 波のうち {0} 波で制限値を満たす。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>Demand/capacity ratio: median {:.2f}, maximum {:.2f} under "{}".</source>
   <translation>検定比は中央値 {:.2f}、最大 {:.2f}（「{}」）である。</translation>
  </message>
  <message>
   <location filename="../../core/design/unseen_motions.cpp" />
   <source>Under "{}" the building collapses.</source>
   <translation>「{}」で建物が倒壊する。</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>A double impulse changes the ground velocity instantaneously, so in the lower stories its damping forces and accelerations overstate those of a real pulse. Use only its drifts.</source>
   <translation>ダブルインパルスは地動速度を瞬時に変えるため、下層の減衰力と加速度は実際のパルスより過大になる。層間変位のみを用いること。</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>Design double impulse</source>
   <translation>設計用ダブルインパルス</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>there is no earthquake to verify against: add a record or a spectrum</source>
   <translation>検証に用いる地震動がない。観測波またはスペクトルを追加すること</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>These performance levels are not checked, since none of their earthquakes was analysed: {}.</source>
   <translation>次の性能レベルは、地震動を1つも解析していないため検定していない: {}。</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>a double impulse has no spectrum, so it needs time-history analysis</source>
   <translation>ダブルインパルスにはスペクトルがないため、時刻歴応答解析でのみ扱える</translation>
  </message>
  <message>
   <location filename="../../core/design/verification.cpp" />
   <source>In the time-history analysis the building collapses, which no linear method can show.</source>
   <translation>時刻歴応答解析では建物が倒壊する。線形の手法では倒壊を評価できない。</translation>
  </message>
  <message>
   <location filename="../../core/devices/detail/common_parameters.h" />
   <source>Damping coefficient</source>
   <translation>減衰係数</translation>
  </message>
  <message>
   <location filename="../../core/devices/detail/common_parameters.h" />
   <source>Stiffness</source>
   <translation>剛性</translation>
  </message>
  <message>
   <location filename="../../core/devices/detail/common_parameters.h" />
   <source>Brace stiffness</source>
   <translation>支持部材剛性</translation>
  </message>
  <message>
   <location filename="../../core/devices/device_type.cpp" />
   <source>a device of type "{}" has no {}</source>
   <translation>種類「{}」のダンパーに {} はない</translation>
  </message>
  <message>
   <location filename="../../core/devices/device_type.cpp" />
   <source>there is no device type "{}"; the types are {}</source>
   <translation>ダンパーの種類「{}」はない。種類は {} である</translation>
  </message>
  <message>
   <location filename="../../core/devices/device_type.cpp" />
   <source>a device of type "{}" needs {}</source>
   <translation>種類「{}」のダンパーには {} が必要である</translation>
  </message>
  <message>
   <location filename="../../core/devices/hysteretic_device.cpp" />
   <source>Post-yield stiffness ratio</source>
   <translation>降伏後剛性比</translation>
  </message>
  <message>
   <location filename="../../core/devices/hysteretic_device.cpp" />
   <source>Hysteretic damper</source>
   <translation>履歴ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/devices/hysteretic_device.cpp" />
   <source>Yield force</source>
   <translation>降伏耐力</translation>
  </message>
  <message>
   <location filename="../../core/devices/hysteretic_device.cpp" />
   <source>Yield drift</source>
   <translation>降伏変位</translation>
  </message>
  <message>
   <location filename="../../core/devices/inerter_device.cpp" />
   <source>Inerter</source>
   <translation>慣性質量ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/devices/inerter_device.cpp" />
   <source>Inertance</source>
   <translation>等価質量</translation>
  </message>
  <message>
   <location filename="../../core/devices/inerter_device.cpp" />
   <source>Slip force</source>
   <translation>すべり荷重</translation>
  </message>
  <message>
   <location filename="../../core/devices/oil_device.cpp" />
   <source>Post-relief damping ratio (C2/C1)</source>
   <translation>リリーフ後の減衰係数比 (C2/C1)</translation>
  </message>
  <message>
   <location filename="../../core/devices/oil_device.cpp" />
   <source>Oil damper</source>
   <translation>オイルダンパー</translation>
  </message>
  <message>
   <location filename="../../core/devices/oil_device.cpp" />
   <source>Relief force</source>
   <translation>リリーフ荷重</translation>
  </message>
  <message>
   <location filename="../../core/devices/oil_device.cpp" />
   <source>Relief velocity</source>
   <translation>リリーフ速度</translation>
  </message>
  <message>
   <location filename="../../core/devices/oil_device.cpp" />
   <source>Brace stiffness / damping coefficient</source>
   <translation>支持部材剛性 / 減衰係数</translation>
  </message>
  <message>
   <location filename="../../core/devices/oil_device.cpp" />
   <source>an oil damper (relief_force) must have exponent 1</source>
   <translation>オイルダンパー（relief_force）の exponent は 1 にすること</translation>
  </message>
  <message>
   <location filename="../../core/devices/tuned_mass_device.cpp" />
   <source>Tuned mass damper</source>
   <translation>同調質量ダンパー (TMD)</translation>
  </message>
  <message>
   <location filename="../../core/devices/tuned_mass_device.cpp" />
   <source>Tuned mass</source>
   <translation>同調質量</translation>
  </message>
  <message>
   <location filename="../../core/devices/tuned_mass_device.cpp" />
   <source>a tuned mass damper is attached to one floor, so it has no from_floor</source>
   <translation>TMD は 1 つの床に載るため、from_floor は指定できない</translation>
  </message>
  <message>
   <location filename="../../core/devices/viscoelastic_device.cpp" />
   <source>Viscoelastic damper</source>
   <translation>粘弾性ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/devices/viscoelastic_device.cpp" />
   <source>Stiffness / damping coefficient</source>
   <translation>剛性 / 減衰係数</translation>
  </message>
  <message>
   <location filename="../../core/devices/viscous_device.cpp" />
   <source>Velocity exponent</source>
   <translation>速度指数</translation>
  </message>
  <message>
   <location filename="../../core/devices/viscous_device.cpp" />
   <source>Viscous damper</source>
   <translation>粘性ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_checks.cpp" />
   <source>The frame has no damping, so the harmonic sweep is omitted.</source>
   <translation>骨組に減衰がないため、正弦波スイープ加振は省略する。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>it has no story whose drift could be limited</source>
   <translation>層間変位を制限できる層がない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>the floor of node {}</source>
   <translation>節点 {} の床</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>These dampers cannot satisfy the criteria: at best, {} exceeds its limit by {:.1f}%.</source>
   <translation>このダンパーではクライテリアを満たせない。最良でも{}が制限値を {:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>No damper sizes were found that satisfy the criteria: in the closest design, {} exceeds its limit by {:.1f}%.</source>
   <translation>クライテリアを満たすダンパー量は見つからなかった。最も近い解でも{}が制限値を {:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>it has no added damper to size: add one between any two nodes</source>
   <translation>容量を決める付加ダンパーがない。任意の2節点間に追加すること</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_damper_design.cpp" />
   <source>This total satisfies the criteria, but is not proved to be the minimum.</source>
   <translation>この総量はクライテリアを満たすが、最小であることは証明されていない。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_history.cpp" />
   <source>at {:.2f} s the bars rotate so far that no equilibrium is found</source>
   <translation>{:.2f} s で棒材の回転が大きくなり、釣り合い解が得られない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_levels.cpp" />
   <source>no node that is free to move laterally has mass</source>
   <translation>水平に動ける節点に質量がない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_levels.cpp" />
   <source>the roof, node {}, is restrained by a support</source>
   <translation>頂部の節点 {} が支点で拘束されている</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>it has no variable that the optimiser may change</source>
   <translation>最適化で変更できる設計変数がない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>No design within the bounds was found that satisfies the limits. In the closest design, a bar exceeds the stress limit by {:.1f}%.</source>
   <translation>上下限の範囲で制限値を満たす設計は見つからなかった。最も近い解でも、棒材の応力が制限値を {:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>No design within the bounds was found that satisfies the limits. In the closest design, the first period exceeds its limit by {:.1f}%.</source>
   <translation>上下限の範囲で制限値を満たす設計は見つからなかった。最も近い解でも、1次固有周期が上限を {:.1f}% 超える。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_optimizer.cpp" />
   <source>the earthquake causes no roof displacement in the modes considered</source>
   <translation>採用したモードでは、この入力地震動で頂部が動かない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>it is not regular: its masses do not form floors that sway above the supports</source>
   <translation>整形な骨組ではない。質量が支点の上で水平に動く床を構成していない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>it is not regular: in the first sway mode, story {} drifts against the direction of its story shear</source>
   <translation>整形な骨組ではない。1次の水平モードで、第{}層の層間変位が層せん断力と逆向きになる</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>{:.3f} s for {:.3f} s ({:+.1f}%)</source>
   <translation>{1:.3f} s に対して {0:.3f} s（{2:+.1f}%）</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>Periods of the shear building against those of the frame's sway modes: {}.</source>
   <translation>骨組の水平モードに対するせん断型モデルの固有周期: {}。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The first periods differ too much: the shear building is a poor model of this frame.</source>
   <translation>低次の固有周期の差が大きく、せん断型モデルはこの骨組のモデルとして適切でない。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The effective mass of the first sway mode is only {:.0f}% of that of the shear building. The remainder is in modes that a shear building lacks, so it is a poor model of this frame.</source>
   <translation>1次の水平モードの有効質量は、せん断型モデルの {:.0f}% しかない。残りはせん断型モデルにないモードに属するため、この骨組のモデルとして適切でない。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The shear building cannot rock: the base beam is fixed, and only the stories above it are modelled.</source>
   <translation>せん断型モデルはロッキングを表せない。基礎梁を固定し、その上の層だけをモデル化する。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The frame's dampers are not carried over.</source>
   <translation>骨組のダンパーは引き継がない。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>The shear building is elastic, and treats all drift as shear drift. Drift due to axial deformation of the columns does not deform a damper, so the model overestimates the effect of dampers in the upper stories of a slender frame.</source>
   <translation>せん断型モデルは弾性で、層間変位をすべてせん断変形とみなす。柱の軸変形による層間変位ではダンパーは変形しないため、塔状比の大きい骨組の上層ではダンパーの効果を過大評価する。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>layout "{}"</source>
   <translation>配置「{}」</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_reduction.cpp" />
   <source>its dampers are on the lines of the plan model, which the shear building would replace: remove the layout first</source>
   <translation>ダンパーが立体モデルの通りに配置されているが、立体モデルはせん断型モデルに置き換えられる。先にこの配置を削除すること</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>These dampers end at flexible nodes without mass: {}. As little as {:.0f}% of their damping coefficient is effective. The estimate assumes all of it, so use time-history analysis.</source>
   <translation>次のダンパーは、質量がなく変形しやすい節点に取り付いている: {}。有効な減衰係数は最小で {:.0f}% にとどまる。推定では全量を見込んでいるため、時刻歴応答解析を用いること。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The stress limit is exceeded in these bars: {}.</source>
   <translation>次の棒材で応力が制限値を超える: {}。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The supports at these nodes must resist uplift: {}.</source>
   <translation>次の節点の支点には引抜き力が作用する: {}。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>the project has no plane frame</source>
   <translation>プロジェクトに平面骨組がない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The modes considered in the roof estimate give only {:.0f}% of the roof displacement from all modes.</source>
   <translation>頂部変位の推定に用いたモードでは、全モードによる頂部変位の {:.0f}% しか得られない。</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_response.cpp" />
   <source>The stiff-base case is omitted ({}).</source>
   <translation>支持構造を剛としたケースは省略する（{}）。</translation>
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
   <source>without damping, a harmonic response has no steady state</source>
   <translation>減衰がないと、調和応答に定常状態がない</translation>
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
   <source>it is not connected to any member</source>
   <translation>どの部材にも接続されていない</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_system.cpp" />
   <source>it has zero length: nodes {} and {} coincide</source>
   <translation>長さが 0 である。節点 {} と {} が同じ位置にある</translation>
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
   <translation>不安定構造である。{} が部材を変形させずに動ける</translation>
  </message>
  <message>
   <location filename="../../core/frame/frame_template.cpp" />
   <source>it would exceed the limit of {} nodes</source>
   <translation>節点数が上限の {} を超える</translation>
  </message>
  <message>
   <location filename="../../core/identify/calibration.cpp" />
   <source>the dampers alone give a damping ratio of {:.3g}%, which is more than the measured {:.3g}%</source>
   <translation>ダンパーだけで減衰定数が {:.3g}% となり、実測の {:.3g}% を超える</translation>
  </message>
  <message>
   <location filename="../../core/identify/calibration.cpp" />
   <source>no stiffness and inherent damping give the model this first mode</source>
   <translation>この1次モードを与える剛性と構造減衰はない</translation>
  </message>
  <message>
   <location filename="../../core/identify/detail/channel_methods.cpp" />
   <source>the motion at {:.3g} Hz is a steady tone</source>
   <translation>{:.3g} Hzの振動は定常正弦波である</translation>
  </message>
  <message>
   <location filename="../../core/identify/detail/channel_methods.cpp" />
   <source>the stable poles of state-space models of {} channel(s), with the resonance drawn over the spectrum of the modal coordinate</source>
   <translation>{}チャンネルの状態空間モデルで安定して現れる極（共振曲線をモード座標のスペクトルに重ねて示す）</translation>
  </message>
  <message>
   <location filename="../../core/identify/detail/channel_methods.cpp" />
   <source>there is no stable pole at the peak at {:.3g} Hz</source>
   <translation>{:.3g} Hzのピークに安定した極がない</translation>
  </message>
  <message>
   <location filename="../../core/identify/detail/channel_methods.cpp" />
   <source>the singular vector of the spectral matrix of {} channel(s), and a curve fit to the modal coordinate, or its half-power bandwidth in a short record</source>
   <translation>{}チャンネルのスペクトル行列の特異ベクトルと、モード座標への曲線適合（短い記録ではハーフパワー幅）</translation>
  </message>
  <message>
   <location filename="../../core/identify/detail/subspace.cpp" />
   <source>the fit failed: its equations are singular</source>
   <translation>フィッティングに失敗した。方程式が特異である</translation>
  </message>
  <message>
   <location filename="../../core/identify/detail/subspace.cpp" />
   <source>the record is too short for a model of order {} at a time step of {:.3g} s</source>
   <translation>次数 {}、時間刻み {:.3g} s のモデルには記録が短すぎる</translation>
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
   <source>Stochastic subspace</source>
   <translation>確率的部分空間法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Frequency-domain decomposition</source>
   <translation>周波数領域分解法</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>there is no method "{}"; the methods are {}</source>
   <translation>手法「{}」はない。使える手法は {} である</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>this method needs the input as well as the output</source>
   <translation>この手法には出力に加えて入力が必要である</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>only {} of the {} requested modes can be distinguished from the noise</source>
   <translation>指定した {1} モードのうち、ノイズと区別できるのは {0} モードだけである</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The damping of mode {} is uncertain by {:.0f}% (one standard deviation). A record four times as long would halve that.</source>
   <translation>{}次モードの減衰定数には {:.0f}% の不確かさ（1標準偏差）がある。記録を4倍の長さにすれば半減する。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>A steady tone at {:.4g} Hz, as from machinery, was removed before the modes were identified. If its frequency varies, part of it remains and lowers the identified damping of a nearby mode.</source>
   <translation>機械振動などによる{:.4g} Hzの定常正弦波を、モードの同定前に除去した。その振動数が変動する場合は一部が残り、近接するモードの減衰が小さく評価される。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The record contains a steady tone at {:.4g} Hz, as from machinery, and no mode.</source>
   <translation>記録には機械振動などによる{:.4g} Hzの定常正弦波があり、モードは認められない。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>Mode {} at {:.4g} Hz has a damping ratio below 0.2%, so it may be a tone from machinery and not a mode.</source>
   <translation>{}次モード（{:.4g} Hz）は減衰定数が0.2%未満であり、モードではなく機械振動の可能性がある。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The spectrum has a strong peak at {:.3g} Hz that could not be identified as a mode. If it is one, the modes above it are numbered too low.</source>
   <translation>スペクトルの{:.3g} Hzに、モードとして同定できない明瞭なピークがある。これがモードであれば、それより高いモードの次数は実際より小さく表示されている。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The fit of damped sinusoids leaves a residual of {:.1f}% of the decay. If the building was still being excited, the damping is wrong: choose a later start time. Otherwise the damping depends on the amplitude, and these values are means.</source>
   <translation>減衰正弦波のフィッティングで、減衰波形の {:.1f}% が残差となる。加振が続いていた場合は減衰定数が正しくないため、開始時刻を遅らせること。そうでなければ減衰に振幅依存性があり、これらの値は平均値である。</translation>
  </message>
  <message>
   <location filename="../../core/identify/identification.cpp" />
   <source>The lowest mode found, at {:.3g} Hz, lies far above the model's first mode, at {:.3g} Hz. The first mode was probably missed, and these are then higher modes.</source>
   <translation>見つかった最低次のモード（{:.3g} Hz）は、モデルの1次（{:.3g} Hz）よりかなり高い振動数である。1次モードを見落とし、高次モードを示している可能性がある。</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the signals have different lengths: {} samples of output and {} of input</source>
   <translation>信号の長さが異なる。出力は {} 点、入力は {} 点である</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the signals have different time steps: {:.7g} s in the output and {:.7g} s in the input</source>
   <translation>信号の時間刻みが異なる。出力は {:.7g} s、入力は {:.7g} s である</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the record is too short: it has {} samples, and at least {} are required</source>
   <translation>記録が短すぎる。{} 点であるが、最低 {} 点が必要である</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>a signal contains a value that is not a finite number</source>
   <translation>信号に有限でない値がある</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the output is constant, so it contains no vibration</source>
   <translation>出力が一定で、振動を含まない</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>channel "{}" needs {} finite values, as the output has</source>
   <translation>チャンネル「{}」には出力と同じ{}個の有限な値が必要である</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the input is constant, so it contains no vibration</source>
   <translation>入力が一定で、振動を含まない</translation>
  </message>
  <message>
   <location filename="../../core/identify/measurement.cpp" />
   <source>the input and the output are the same signal</source>
   <translation>入力と出力が同じ信号である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/arx_model.cpp" />
   <source>the fit failed: the model does not oscillate</source>
   <translation>フィッティングに失敗した。モデルが振動しない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the mode at {:.3g} Hz is not resolved: no filter separates it from the adjacent mode</source>
   <translation>{:.3g} Hz のモードを分離できない。フィルターで隣のモードと分けられない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the decay at {:.3g} Hz is too short: it has fewer than three peaks</source>
   <translation>{:.3g} Hz の減衰波形が短すぎる。極大値が3つ未満である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the free decay from {:.4g} s on, with the other modes subtracted</source>
   <translation>{:.4g} s 以降の自由振動から他のモードを除いた波形</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>the peaks of each band-passed mode's random-decrement signature</source>
   <translation>バンドパス処理した各モードの RD 波形の極大値</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/decay.cpp" />
   <source>this method needs a free decay, and the output does not end in one</source>
   <translation>この手法には自由振動が必要であるが、出力は自由振動で終わっていない</translation>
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
   <source>the fit failed: the pole at {:.3g} Hz does not stabilise as the order increases</source>
   <translation>フィッティングに失敗した。次数を上げても {:.3g} Hz の極が安定しない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>order {} at {:.3g} s</source>
   <translation>次数 {}、時間刻み {:.3g} s</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the pole that is stable over orders up to {} at {:.3g} s</source>
   <translation>次数 {} まで安定な極、時間刻み {:.3g} s</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the record is too short for an impulse response, which lasts {:.0f} s</source>
   <translation>{:.0f} s 続くインパルス応答に対して記録が短すぎる</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>the impulse response is too long for 1500 taps; request fewer modes</source>
   <translation>インパルス応答が 1500 タップに収まらない。モード数を減らすこと</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/linear_models.cpp" />
   <source>all modes fitted to the frequency response of {} taps at {:.3g} s</source>
   <translation>{} タップ（時間刻み {:.3g} s）の周波数応答に全モードをフィット</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/measured_decay.cpp" />
   <source>the decay at {:.3g} Hz is lost in the noise</source>
   <translation>{:.3g} Hz の減衰波形がノイズに埋もれている</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/pole_fit.cpp" />
   <source>the record is too short: the curve has {} values for {} unknowns</source>
   <translation>記録が短すぎる。曲線の値は {} 個で、未知数は {} 個である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the peak at {:.3g} Hz is not resolved: it is hardly wider than the smoothing</source>
   <translation>{:.3g} Hz のピークを分解できない。幅が平滑化の幅とほとんど変わらない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the record is too short for a spectrum: the decay at {:.3g} Hz is cut off before it has died out</source>
   <translation>スペクトルを求めるには記録が短すぎる。{:.3g} Hz の振動が収まる前に途切れている</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the record is too short for a maximum-entropy spectrum</source>
   <translation>MEM スペクトルを求めるには記録が短すぎる</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the maximum-entropy spectrum of order {} at {:.3g} s</source>
   <translation>次数 {}、時間刻み {:.3g} s の MEM スペクトル</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the smoothed FFT spectrum, corrected for the bandwidth that the smoothing adds</source>
   <translation>平滑化した FFT スペクトル（平滑化による幅の増加を補正）</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/power_spectrum.cpp" />
   <source>the transform of the autocorrelation with a Hann lag window, corrected for the bandwidth that the window adds</source>
   <translation>ハニングのラグウィンドウを掛けた自己相関関数の変換（ウィンドウによる幅の増加を補正）</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/prediction_error.cpp" />
   <source>the fit failed: the model is unstable</source>
   <translation>フィッティングに失敗した。モデルが不安定である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/prediction_error.cpp" />
   <source>order {} at {:.3g} s, whose prediction error is {:.2g}% of the output</source>
   <translation>次数 {}、時間刻み {:.3g} s、予測誤差は出力の {:.2g}%</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the fit failed: it diverged from the peak at {:.3g} Hz</source>
   <translation>フィッティングに失敗した。{:.3g} Hz のピークから外れた</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the fit failed: its damping at {:.3g} Hz is smaller than its own uncertainty</source>
   <translation>フィッティングに失敗した。{:.3g} Hz の減衰定数がその推定誤差より小さい</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the record is too short for the mode at {:.3g} Hz: it contains {:.1f} cycles, and at least 4 are required</source>
   <translation>{:.3g} Hz のモードには記録が短すぎる。{:.1f} 周期分であるが、最低4周期が必要である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the motion at {:.3g} Hz shows no damping: the record is too short for it to decay, or it is forced</source>
   <translation>{:.3g} Hz の振動に減衰が見られない。記録が短すぎるか、強制振動である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the output channel hardly moves in the mode at {:.3g} Hz</source>
   <translation>{:.3g} Hzのモードでは出力チャンネルがほとんど振動しない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the peak at {:.3g} Hz is not resolved: the fit converged to the adjacent peak</source>
   <translation>{:.3g} Hz のピークを分解できない。フィットが隣のピークに移った</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>this method needs stationary random vibration, and the output is a free decay</source>
   <translation>この手法には定常ランダム振動が必要であるが、出力は自由振動である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the record is too short or too non-stationary for this method, which needs stationary random vibration: the motion is strong for only {:.3g} s</source>
   <translation>この手法には定常ランダム振動が必要であるが、記録が短すぎるか非定常である。主要動は {:.3g} s しかない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the record is too short for the mode at {:.3g} Hz: output-only identification needs about {:.0f} s of stationary vibration, and the record has {:.0f} s</source>
   <translation>{:.3g} Hz のモードには記録が短すぎる。出力のみでは約 {:.0f} s の定常振動が必要であるが、{:.0f} s しかない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/readings.cpp" />
   <source>the peak at {:.3g} Hz is not resolved: it does not fall to half power before it reaches the adjacent peak or the noise</source>
   <translation>{:.3g} Hz のピークを分解できない。パワーが半分に下がる前に、隣のピークかノイズと重なる</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/spectrum_fit.cpp" />
   <source>the record is too short to resolve the peak at {:.3g} Hz</source>
   <translation>{:.3g} Hz のピークを分解するには記録が短すぎる</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/spectrum_fit.cpp" />
   <source>a maximum-likelihood fit of a resonance peak to the raw power spectrum</source>
   <translation>平滑化前のパワースペクトルに対する共振曲線の最尤フィッティング</translation>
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
   <source>the record is too short for its lowest mode: {:.0f}% of the motion completes only a few cycles in its {:.4g} s. If that motion is baseline drift, give a frequency band above it</source>
   <translation>最低次のモードには記録が短すぎる。振動の {:.0f}% は、{:.4g} s の間に数周期しかない。それが基線のドリフトであれば、より高い帯域を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>decimation by {} leaves too few samples in a cycle of the mode at {:.3g} Hz</source>
   <translation>1/{} に間引くと、{:.3g} Hz のモードの1周期あたりの点数が不足する</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>no mode lies in the given frequency band; the lowest mode found is at {:.3g} Hz</source>
   <translation>指定の帯域にモードがない。見つかった最低次は {:.3g} Hz である</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>no mode can be distinguished from the noise: the record of {:.4g} s is too short, or {}</source>
   <translation>ノイズと区別できるモードがない。{:.4g} s の記録が短すぎるか、{}</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>the output is not a response to this input</source>
   <translation>出力がこの入力に対する応答ではない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/survey.cpp" />
   <source>it contains no resonance</source>
   <translation>共振を含んでいない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/transfer_readings.cpp" />
   <source>the record is too short to resolve the peak at {:.3g} Hz: only {} spectral lines fall on it</source>
   <translation>{:.3g} Hz のピークを分解するには記録が短すぎる。ピークにかかるスペクトル線は {} 本だけである</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/transfer_readings.cpp" />
   <source>the fit failed: the peak at {:.3g} Hz shows no damping</source>
   <translation>フィッティングに失敗した。{:.3g} Hz のピークに減衰が見られない</translation>
  </message>
  <message>
   <location filename="../../core/identify/methods/transfer_readings.cpp" />
   <source>{}, with the adjacent modes subtracted</source>
   <translation>{}（隣接モードを除く）</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>there is no floor {}; the building has {}</source>
   <translation>質点 {} はない。建物は {} 質点である</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>Mode {} is excluded, since no fit that includes it is within 10%: a mode may be missing, or belong to torsion or the other direction.</source>
   <translation>{}次モードは、これを含めると誤差10%以内で適合できないため除外した。モードの見落とし、またはねじれや直交方向のモードの可能性がある。</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>The damping ratio is set equal in all modes, as measured.</source>
   <translation>実測に合わせ、減衰を各次一定とする。</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>The damping is set proportional to stiffness, as measured.</source>
   <translation>実測に合わせ、減衰を剛性比例型とする。</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>the peak at {:.3g} Hz may be the first mode; if it is not, start the band above it</source>
   <translation>{:.3g} Hzのピークが1次モードの可能性がある。そうでなければ、帯域の下限をそれより高くすること</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>Mode {} is excluded, since a peak below it was not identified.</source>
   <translation>{}次モードは、それより低いピークが同定されていないため除外した。</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>Mode {} is excluded, since the model has no corresponding mode.</source>
   <translation>{}次モードは、対応するモードがモデルにないため除外した。</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>none of the identified modes is the model's first mode</source>
   <translation>同定したモードにモデルの1次モードに対応するものがない</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>{} mode(s) below the frequency band are skipped.</source>
   <translation>帯域より低い{}個のモードは対象外とした。</translation>
  </message>
  <message>
   <location filename="../../core/identify/model_update.cpp" />
   <source>The measured damping is too uncertain to use, so the model keeps its own.</source>
   <translation>実測の減衰は不確かさが大きいため用いず、モデルの減衰は変更しない。</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>floor {} under {}</source>
   <translation>{1} に対する質点 {0}</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>the building collapses, so its motion has no frequency or damping</source>
   <translation>建物が倒壊するため、振動数と減衰定数を定義できない</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>Yielding dissipates {:.0f}% of the input energy. Every method assumes a linear building, so its values are means that depend on the time range, and a mode may be missed.</source>
   <translation>入力エネルギーの {:.0f}% が塑性化で消費されている。どの手法も線形を仮定するため、得られる値は対象区間に依存する平均値で、モードを見落とすこともある。</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>{}, channel {}</source>
   <translation>{}、チャンネル{}</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>it is the input, so it cannot be one of the outputs</source>
   <translation>入力であるため、出力には含められない</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>it differs from channel {} in its time step or its start; choose channels that were sampled together</source>
   <translation>チャンネル{}と時間刻みまたは開始時刻が異なる。同時に収録したチャンネルを選ぶこと</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>{}: it is constant, so it is taken as zero in every mode shape.</source>
   <translation>{}：値が一定であるため、すべてのモード形で静止しているものとして扱う。</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>{}: its channels differ in length, so only the first {:.4g} s are read.</source>
   <translation>{}：チャンネルの長さが異なるため、最初の{:.4g} sのみを用いる。</translation>
  </message>
  <message>
   <location filename="../../core/identify/study_signals.cpp" />
   <source>the signals start at different times: {:.10g} s in the output and {:.10g} s in the input</source>
   <translation>信号の開始時刻が異なる。出力は {:.10g} s、入力は {:.10g} s である</translation>
  </message>
  <message>
   <location filename="../../core/identify/time_windows.cpp" />
   <source>tracking over time windows needs the input as well as the output</source>
   <translation>時間窓による評価には、出力に加えて入力が必要である</translation>
  </message>
  <message>
   <location filename="../../core/identify/time_windows.cpp" />
   <source>the sliding window must last from two periods ({:.3g} s) to the whole record ({:.4g} s), but lasts {:.4g} s</source>
   <translation>移動窓の長さは2周期（{:.3g} s）以上、記録全長（{:.4g} s）以下とする必要があるが、{:.4g} s になっている</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_forces.cpp" />
   <source>{:g} s contain fewer than ten cycles of the vortex shedding or of the first mode</source>
   <translation>{:g} s では、渦放出または1次モードの10周期に足りない</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_forces.cpp" />
   <source>the floor forces would exceed the limit of {} samples; shorten the duration</source>
   <translation>層風力のデータ数が上限の {} を超える。継続時間を短くすること</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_forces.cpp" />
   <source>it has forces for {} floors, and the building has {}</source>
   <translation>外力は {} 質点分あるが、建物は {} 質点である</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>the wind study</source>
   <translation>風応答の検討</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>the building collapses under these forces</source>
   <translation>この外力では建物が倒壊する</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>The floor forces have a non-zero mean. The equivalent linearisation takes each peak drift as the amplitude of a loop, which is valid only for a zero mean.</source>
   <translation>層風力に平均成分がある。等価線形化は最大層間変位をループの振幅とみなすため、平均成分がない場合にのみ成り立つ。</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>The frame yields in this wind. Only the hysteretic dampers are linearised.</source>
   <translation>この風で架構が降伏する。線形化するのは履歴ダンパーのみである。</translation>
  </message>
  <message>
   <location filename="../../core/identify/wind_study.cpp" />
   <source>The layout's hysteretic devices remain nonlinear. Only the hysteretic dampers of the building's stories are linearised.</source>
   <translation>配置の履歴ダンパーは非線形のまま扱う。線形化するのは建物の各層の履歴ダンパーのみである。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>line {}</source>
   <translation>{}行目</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's row "{}" is not used.</source>
   <translation>カタログの行「{}」は使用しない。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the model "{}" is listed twice</source>
   <translation>型式「{}」が重複している</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>Every max_force of the catalogue is under 10 kN: if its values are in kN, state this in the headings, as in "max_force (kN)" and "c (kN s/m)".</source>
   <translation>カタログの max_force がすべて 10 kN 未満である。数値が kN なら、"max_force (kN)"、"c (kN s/m)" のように見出しに単位を書くこと。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the catalogue needs from 1 to {} models</source>
   <translation>カタログの型式数は 1〜{} とすること</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the column {} appears twice, as "{}" and "{}": remove or rename one</source>
   <translation>列 {} が「{}」と「{}」で重複している。一方を削除するか名称を変更すること</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the column {} is missing: a catalogue needs model, c, exponent, max_force, max_stroke and price</source>
   <translation>列 {} がない。カタログには model、c、exponent、max_force、max_stroke、price が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the unit in "{}" is not known: use N, kN or kip with m, cm, mm or in, as in "max_force (kN)" and "c (kN s/m)"</source>
   <translation>「{}」の単位が不明である。"max_force (kN)"、"c (kN s/m)" のように、N、kN、kip と m、cm、mm、in を用いること</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>the column {} names no unit, while others are not in N and m: give its unit in the heading too</source>
   <translation>他の列が N と m 以外の単位なのに、列 {} には単位がない。見出しに単位を書くこと</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's "{}" was taken to be the total stroke from end to end, and was halved.</source>
   <translation>カタログの「{}」は全ストロークとみなし、1/2 とした。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's columns were taken as: {}.</source>
   <translation>カタログの列は次のとおり解釈した: {}。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's column "{}" is not used.</source>
   <translation>カタログの列「{}」は使用しない。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>The catalogue's column {} has no heading, and is not used.</source>
   <translation>カタログの {} 列目は見出しがないため使用しない。</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>its price is in {}, but an earlier one is in {}</source>
   <translation>価格の通貨が {} であるが、先の行は {} である</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>{} is empty</source>
   <translation>{} が空である</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>{} must be a number, but is "{}"</source>
   <translation>{} には数値が必要である（入力値: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>no line has the headings model, c, exponent, max_force, max_stroke and price</source>
   <translation>見出し model、c、exponent、max_force、max_stroke、price のある行がない</translation>
  </message>
  <message>
   <location filename="../../core/io/catalog_file.cpp" />
   <source>{}: of its {} sheets, "{}" was read</source>
   <translation>{}: {} 枚のシートのうち「{}」を読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>the files exceed the limit of {} GB in total</source>
   <translation>ファイルの合計が上限の {} GB を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>there are more files than the limit of {}</source>
   <translation>ファイル数が上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>Earthquake</source>
   <translation>地震動</translation>
  </message>
  <message>
   <location filename="../../core/io/earthquake_files.cpp" />
   <source>{}: it is multiplied by {:g}, the scale factor in the PEER search report</source>
   <translation>{}: PEER 検索レポートの倍率 {:g} を掛けた</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>Support of {}</source>
   <translation>{} の支持部材</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>ETABS and SAP2000 have no inerter link. Only the dashpot and the support are exported as links: model the listed inertance in parallel with the dashpot.</source>
   <translation>ETABS と SAP2000 には慣性質量要素がない。リンクとして出力するのはダッシュポットと支持部材のみである。記載の等価質量はダッシュポットと並列にモデル化すること。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>A tuned mass is not part of its link: assign the listed mass to the link's free joint.</source>
   <translation>TMD の質量はリンクに含まれない。記載の質量をリンクの自由端の節点に与えること。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>Draw each link named -BRACE in series with its device, with a joint between them.</source>
   <translation>-BRACE の付くリンクは、間に節点を設けてダンパーと直列に配置すること。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>Nominal</source>
   <translation>基準値</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>Lower bound</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>Upper bound</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_design.cpp" />
   <source>the lower-bound factor must be above 0 and at most 1, and the upper between 1 and 10</source>
   <translation>下限係数は 0 を超え 1 以下、上限係数は 1 以上 10 以下でなければならない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Link property</source>
   <translation>リンク特性</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Bound</source>
   <translation>特性変動</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Device</source>
   <translation>ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Link type</source>
   <translation>リンクの種類</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Damping unit</source>
   <translation>減衰係数の単位</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Damping exponent</source>
   <translation>速度指数</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Post-relief damping coefficient</source>
   <translation>リリーフ後の減衰係数</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Yielding exponent</source>
   <translation>降伏指数</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Joint mass</source>
   <translation>節点質量</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Remark</source>
   <translation>備考</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>The stiffness represents a rigid brace</source>
   <translation>剛性は剛な支持部材を表す</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Link properties</source>
   <translation>リンク特性</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Story</source>
   <translation>層</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Story name</source>
   <translation>層名</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Lowest story spanned</source>
   <translation>またぐ最下層</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Line</source>
   <translation>通り</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Direction</source>
   <translation>方向</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Count</source>
   <translation>台数</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>In series with</source>
   <translation>直列のリンク</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Angle from horizontal (°)</source>
   <translation>水平からの角度 (°)</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Model</source>
   <translation>型式</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Existing: no bounds apply</source>
   <translation>既存：特性変動を考慮しない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Placement</source>
   <translation>配置</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Notes</source>
   <translation>備考</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Values are per device and along its axis (U1). Set the model's units to {} and {} before entering them: a damping coefficient depends on the length unit through its exponent.</source>
   <translation>値は 1 台あたりの軸方向 (U1) の値である。減衰係数は速度指数を通じて長さの単位に依存するため、入力の前にモデルの単位を {} と {} に設定すること。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>Draw each link at the listed angle. At another angle it adds a different horizontal force.</source>
   <translation>各リンクは記載の角度で配置すること。角度が異なると水平力も異なる。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>A damper link's stiffness is in series, and its effective stiffness and damping are 0: use a nonlinear time history. For other links the effective stiffness is the listed one.</source>
   <translation>ダンパーリンクの剛性は直列であり、有効剛性と有効減衰は 0 である。非線形時刻歴応答解析を用いること。その他のリンクの有効剛性は記載の剛性である。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>-LB and -UB have {:g} and {:g} times the nominal damping coefficient and relief or yield force. Analyse the model once with each.</source>
   <translation>-LB と -UB の減衰係数およびリリーフ荷重・降伏耐力は、基準値の {:g} 倍と {:g} 倍である。それぞれについて解析すること。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/link_workbook.cpp" />
   <source>No property factors are set, so only nominal properties are listed.</source>
   <translation>特性変動係数が設定されていないため、基準値のみを示す。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/model_units.cpp" />
   <source>the unit "{}" is not one of {}</source>
   <translation>単位「{}」は {} のいずれでもない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/model_units.cpp" />
   <source>give a unit of force and one of length, such as kN,mm</source>
   <translation>kN,mm のように力の単位と長さの単位を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/motion_files.cpp" />
   <source>"{}" is a double impulse, which has no acceleration history to export.</source>
   <translation>「{}」はダブルインパルスであり、出力できる加速度時刻歴がない。</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/motion_files.cpp" />
   <source>there is no record or spectrum whose motions could be exported</source>
   <translation>地震動を出力できる記録またはスペクトルがない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/placed_devices.cpp" />
   <source>the brace angle must be between 0 and 80°</source>
   <translation>ブレースの角度は 0° 以上 80° 以下でなければならない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/placed_devices.cpp" />
   <source>the number of devices must be between 1 and {}</source>
   <translation>ダンパーの数は 1 以上 {} 以下でなければならない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/placed_devices.cpp" />
   <source>it has no dampers to export</source>
   <translation>出力するダンパーがない</translation>
  </message>
  <message>
   <location filename="../../core/io/exchange/placed_devices.cpp" />
   <source>The catalogue or the brace angle has changed since this schedule was saved, first in story {}. The dampers there are exported as analysed, not as catalogue devices.</source>
   <translation>このダンパーリストの保存後にカタログまたはブレースの角度が変更されている（最初は第{}層）。該当するダンパーはカタログのダンパーとしてではなく、解析に用いた値で出力する。</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it exceeds the limit of {} MB per file</source>
   <translation>1ファイルの上限 {} MB を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it is a folder, not a file</source>
   <translation>ファイルではなくフォルダーである</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it is not an ordinary file</source>
   <translation>通常のファイルではない</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>there is no such file</source>
   <translation>ファイルがない</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it cannot be read ({})</source>
   <translation>読み込めない（{}）</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>no folder name was given</source>
   <translation>フォルダー名が指定されていない</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>the folder cannot be created ({})</source>
   <translation>フォルダーを作成できない（{}）</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>no file name was given</source>
   <translation>ファイル名が指定されていない</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it cannot be written: there is no folder {}</source>
   <translation>書き込めない。フォルダー {} がない</translation>
  </message>
  <message>
   <location filename="../../core/io/files.cpp" />
   <source>it cannot be written ({})</source>
   <translation>書き込めない（{}）</translation>
  </message>
  <message>
   <location filename="../../core/io/opensees_model.cpp" />
   <source>In {}: {}</source>
   <translation>{}：{}</translation>
  </message>
  <message>
   <location filename="../../core/io/opensees_model.cpp" />
   <source>While a story loses strength, OpenSees lets its tangent-stiffness damping become negative, whereas Dashpot limits it to zero.</source>
   <translation>層の耐力低下中、OpenSees では瞬間剛性比例型減衰が負になるが、Dashpot では 0 とする。</translation>
  </message>
  <message>
   <location filename="../../core/io/opensees_model.cpp" />
   <source>the OpenSees script cannot model a damper that spans stories with overall bending</source>
   <translation>OpenSees スクリプトでは、曲げ変形する複数の層にまたがるダンパーをモデル化できない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/detail/unknown_limits.cpp" />
   <source>the unknown key "{}" is not checked; the nearest valid key is "{}"</source>
   <translation>不明なキー「{}」は検定しない。最も近い有効なキーは「{}」である</translation>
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
   <translation>{} がない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>{} is missing (the keys here are {})</source>
   <translation>{} がない（ここにあるキーは {}）</translation>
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
   <translation>ファイル「{}」はここから参照できない</translation>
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
   <source>{} {} exceed the limit of {}</source>
   <translation>{1} が {0} 個あり、上限の {2} を超えている</translation>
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
   <translation>{} には{}が必要である（入力値: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>it</source>
   <translation>この値</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_reader.cpp" />
   <source>the unknown key "{}" is ignored</source>
   <translation>不明なキー「{}」は無視する</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the text is not in UTF-8: save the file again with that encoding</source>
   <translation>文字コードが UTF-8 ではない。UTF-8 で保存し直すこと</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>this is not valid JSON: remove the comma before the closing bracket</source>
   <translation>JSON として正しくない。閉じ括弧の前のカンマを削除すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>this is not valid JSON: comments are not allowed</source>
   <translation>JSON として正しくない。コメントは書けない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>this is not valid JSON: {}</source>
   <translation>JSON として正しくない: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the key "{}" is given twice</source>
   <translation>キー「{}」が重複している</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>it exceeds the limit of {} keys</source>
   <translation>キーの数が上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source> (near {})</source>
   <translation>（{} 付近）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the JSON exceeds the limit of {} values</source>
   <translation>JSON の値の数が上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the JSON exceeds the limit of {} levels of nesting</source>
   <translation>JSON の入れ子が上限の {} 段を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>{} is not a finite number, so it cannot be saved</source>
   <translation>{} が有限の値でないため保存できない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/json_text.cpp" />
   <source>the file is empty</source>
   <translation>ファイルが空である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>this is not a Dashpot project: it needs exactly "format": "dashpot"</source>
   <translation>Dashpot のプロジェクトではない。正確に "format": "dashpot" と書く必要がある</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the file is of version {}, which is newer than this program reads (version {}): update Dashpot</source>
   <translation>ファイルのバージョンは {} で、このプログラムが読めるバージョン {} より新しいものである。Dashpot を更新すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>this zip archive is not a Dashpot project: it has no {}</source>
   <translation>この zip は Dashpot のプロジェクトではない。{} がない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>entry "{}"</source>
   <translation>項目「{}」</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the archive does not contain it</source>
   <translation>アーカイブに含まれていない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the project's files exceed the limit of {} GB in total</source>
   <translation>プロジェクトのファイルの合計が上限の {} GB を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>its content has been replaced by zero bytes, as happens after a power cut or on a full disk while a file is written or copied: restore it from a backup</source>
   <translation>内容がすべて値 0 のバイトに置き換わっている。書き込み中やコピー中の停電、ディスクの容量不足で起こる。バックアップから復元すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_file.cpp" />
   <source>the project exceeds the limit of {} MB per file, and could not be opened again</source>
   <translation>プロジェクトが1ファイルの上限 {} MB を超えており、再び開けなくなる</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_guard.cpp" />
   <source>it is a Dashpot project, which would be lost: give another name</source>
   <translation>Dashpot のプロジェクトであり、上書きすると失われる。別の名前を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_guard.cpp" />
   <source>only a project's name may end in .dashpot: give another name</source>
   <translation>.dashpot で終わる名前はプロジェクトにのみ使える。別の名前を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/project_section.cpp" />
   <source>the project does not contain this file's data, so it cannot be saved</source>
   <translation>このファイルの内容がプロジェクトにないため保存できない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>{} must be two numbers, [x, y]</source>
   <translation>{} には 2 つの数値 [x, y] が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>it has lines, but the building lists none</source>
   <translation>この層には lines があるが、建物に通りが定義されていない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>lines must give the properties for each line's name, such as {}</source>
   <translation>lines には通り名ごとの復元力特性が必要である（例: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>modes must name two modes, such as [1, 3]</source>
   <translation>modes には [1, 3] のように2つのモードを指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} is over 100 m high: heights are in m</source>
   <translation>第{}層の階高が 100 m を超えている。階高の単位は m である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} alone has a period of over 10 s: mass is in kg and stiffness in N/m</source>
   <translation>第{}層単独の周期が 10 s を超えている。質量の単位は kg、剛性の単位は N/m である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>a first period of {:.2g} s is very short for a building {:.3g} m high: mass is in kg and stiffness in N/m</source>
   <translation>1次固有周期 {:.2g} s は、高さ {:.3g} m の建物には短すぎる。質量の単位は kg、剛性は N/m である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} has no yield_force, so it stays elastic regardless of its post_yield_ratio and slip_share</source>
   <translation>第{}層には yield_force がないため、post_yield_ratio や slip_share によらず弾性である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} has no crack_force, so its cracked_ratio has no effect</source>
   <translation>第{}層には crack_force がないため、cracked_ratio は使用しない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} has no peak_drift, so it loses no strength</source>
   <translation>第{}層には peak_drift がないため、耐力は低下しない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} has no yield_force, so it stays elastic regardless of its hysteresis rule</source>
   <translation>第{}層には yield_force がないため、履歴則によらず弾性のままである</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>story {} has the hysteresis rule "{}", so its unloading_exponent has no effect</source>
   <translation>第{}層の履歴則は「{}」であるため、unloading_exponent は使用しない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/building_section.cpp" />
   <source>no damping is given, so {:g}% stiffness-proportional damping is assumed</source>
   <translation>減衰の指定がないため、剛性比例型 {:g}% とする</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/compare_section.cpp" />
   <source>there is no layout "{}"</source>
   <translation>配置「{}」はない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/frame_section.cpp" />
   <source>it must contain two numbers, such as [1, 2]</source>
   <translation>[1, 2] のように2つの数値が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/frame_section.cpp" />
   <source>give limit or limit_fraction, not both</source>
   <translation>limit と limit_fraction はどちらか一方だけを指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/frame_section.cpp" />
   <source>no damping is given, so {:g}% is assumed</source>
   <translation>減衰の指定がないため {:g}% とする</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>{} lists {} values, but needs one number, or a list with one for each of the {} stories</source>
   <translation>{} の値は {} 個であるが、1つの数値か、{} 層それぞれの値のリストが必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>{} of story</source>
   <translation>{} の層</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>a double impulse takes its limit as a drift in m: quantity and limit_fraction are not used</source>
   <translation>ダブルインパルスの limit は層間変位（m）である。quantity と limit_fraction は使用しない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>limit_fraction is over 2: 80% is written 0.8</source>
   <translation>limit_fraction が 2 を超えている。80% は 0.8 と書く</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>the limit on drift_ratio is over 1/10: 1% or 1/100 is written 0.01</source>
   <translation>drift_ratio の制限値が 1/10 を超えている。1%（1/100）は 0.01 と書く</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>the limit is over a tenth of the height: 20 mm is written 0.02</source>
   <translation>limit が高さの 1/10 を超えている。20 mm は 0.02 と書く</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>Level {}</source>
   <translation>レベル {}</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>no statistic is given, so every ground motion must satisfy the limits</source>
   <translation>統計量の指定がないため、すべての地震動で制限値を満たす必要がある</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>no quantity is given, so the limit is taken to be on drift_ratio</source>
   <translation>quantity の指定がないため、制限値は drift_ratio に対するものとする</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>the performance levels replace the limits outside "levels", which are not checked</source>
   <translation>性能レベルが優先されるため、"levels" の外にある制限値は検定しない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/goal_section.cpp" />
   <source>"{}" outside "levels" is not used: each performance level has its own</source>
   <translation>"levels" の外にある「{}」は使用しない。各性能レベルの指定による</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/hazards_section.cpp" />
   <source>points are accelerations, but "{}" is not a unit of acceleration</source>
   <translation>points は加速度であるが、「{}」は加速度の単位ではない</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/hazards_section.cpp" />
   <source>a point must be [period, Sa]</source>
   <translation>各点は [周期, Sa] の形で指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/hazards_section.cpp" />
   <source>a spectrum needs either a file or points</source>
   <translation>スペクトルには file か points のどちらかが必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/project/sections/layouts_section.cpp" />
   <source>{} (story {})</source>
   <translation>{}（第{}層）</translation>
  </message>
  <message>
   <location filename="../../core/io/record_candidates.cpp" />
   <source>{}: it is a spectrum</source>
   <translation>{}: スペクトルのファイルである</translation>
  </message>
  <message>
   <location filename="../../core/io/record_candidates.cpp" />
   <source>{}: a pair needs two horizontal channels, and there are {}</source>
   <translation>{}: 組には水平 2 成分が必要であるが、{} 成分である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/detail/column_headings.cpp" />
   <source>"{}" was read as a unit of {}</source>
   <translation>「{}」を単位 {} として読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/records/detail/saved_reading.cpp" />
   <source>{}: "{}" is kept as saved in the project, but a new import would not accept it as an acceleration; import the file again</source>
   <translation>{}：「{}」はプロジェクトでの選択どおり保持したが、新規の読み込みでは加速度として扱われない。ファイルを読み込み直すこと</translation>
  </message>
  <message>
   <location filename="../../core/io/records/detail/saved_reading.cpp" />
   <source>{}: an earlier version of Dashpot misread "{}" as {} samples at {:g} s with a peak of {:.4g} m/s²; it is now read as {} samples at {:g} s with a peak of {:.4g} m/s²</source>
   <translation>{}：以前の版の Dashpot は「{}」を {} 点、刻み {:g} s、最大値 {:.4g} m/s² と誤って読み込んでいた。現在は {} 点、刻み {:g} s、最大値 {:.4g} m/s² として読み込む</translation>
  </message>
  <message>
   <location filename="../../core/io/records/detail/saved_reading.cpp" />
   <source>{}: it is read as it was when the project was saved, but a new import would be refused: {}</source>
   <translation>{}: 保存時と同じ方法で読み込んだが、新規の読み込みでは次の理由で中止となる: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/cosmos.cpp" />
   <source>this volume 0 file contains raw recorder counts; use volume 1 or 2</source>
   <translation>この Volume 0 ファイルは地震計のカウント値である。Volume 1 または 2 を用いること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/cosmos.cpp" />
   <source>this volume 3 file contains spectra; use the V2 file of the record</source>
   <translation>この Volume 3 ファイルはスペクトルである。同じ記録の V2 ファイルを用いること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/cosmos.cpp" />
   <source>this record is uncorrected (volume 1), so it may need a baseline correction and a filter</source>
   <translation>この記録は未補正（Volume 1）のため、基線補正とフィルターが必要な場合がある</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/csmip.cpp" />
   <source>the text from line {} contains no further channel, and was ignored</source>
   <translation>{}行目以降に成分がないため除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/esm.cpp" />
   <source>this is a response spectrum, not a record</source>
   <translation>地震記録ではなく応答スペクトルである</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>its values have no decimal points, so their last {} digits were taken as decimals, according to its Fortran format</source>
   <translation>値に小数点がないため、Fortran 書式に従い下 {} 桁を小数とした</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the header gives a time step of {:g} s, but the times increase by {:g} s; the times were used</source>
   <translation>ヘッダーの時間刻みは {:g} s であるが、時刻は {:g} s ずつ増えている。時刻の列を採用した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the unlabelled {:g} in the header was taken as the time step in s</source>
   <translation>ヘッダーにある名前のない値 {:g} を時間刻み（s）とした</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the header mentions {}, but the values were read as {} in {}</source>
   <translation>ヘッダーには{}とあるが、値は{}（{}）として読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/free_form.cpp" />
   <source>the header names a scale factor of {:g}, which was not applied</source>
   <translation>ヘッダーに倍率 {:g} の記載があるが、適用していない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/geonet.cpp" />
   <source>there are no values after the header</source>
   <translation>ヘッダーの後に値がない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/geonet.cpp" />
   <source>the header of {} specifies {:.0f} values of acceleration, velocity and displacement, but there are {:.0f}; check where the acceleration ends</source>
   <translation>{} のヘッダーでは加速度・速度・変位が {:.0f} 個のはずであるが、{:.0f} 個ある。加速度の終わりの位置を確認すること</translation>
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
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>the file ends inside a miniSEED record, whose samples were ignored</source>
   <translation>ファイルが miniSEED レコードの途中で終わっており、そのレコードの値は除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>the miniSEED record at byte {} is damaged</source>
   <translation>{} バイト目の miniSEED レコードが破損している</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>this build of Dashpot does not read miniSEED; convert the file to SAC</source>
   <translation>この Dashpot のビルドは miniSEED を読み込めない。SAC に変換すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>{} has a gap or overlap of {:.4g} s, so each continuous part is a channel of its own</source>
   <translation>{} には {:.4g} s の欠測または重複があるため、連続する区間ごとに別の成分とした</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>miniSEED 3 is not supported; convert the file to miniSEED 2 or SAC</source>
   <translation>miniSEED 3 は読み込めない。miniSEED 2 または SAC に変換すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>it has more than {} channels</source>
   <translation>成分の数が {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/miniseed.cpp" />
   <source>{} is the code of a velocity sensor; check that the values are accelerations</source>
   <translation>{} は速度計のコードである。値が加速度であることを確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/sac.cpp" />
   <source>this SAC file is not an evenly sampled time series</source>
   <translation>この SAC ファイルは等間隔の時系列ではない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/sac.cpp" />
   <source>the {} bytes after the last sample were ignored</source>
   <translation>最後の値に続く {} バイトは除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/usgs_smc.cpp" />
   <source>the file ends inside its header</source>
   <translation>ファイルがヘッダーの途中で終わっている</translation>
  </message>
  <message>
   <location filename="../../core/io/records/formats/volume1.cpp" />
   <source>a time or its value is missing</source>
   <translation>時刻またはその値が欠けている</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} is {} according to the header, but {} is a unit of {}</source>
   <translation>ファイルの記載では{}は{}であるが、{} は{}の単位である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file states {}, but it was read in {} as specified</source>
   <translation>ファイルの記載は {} であるが、指定どおり {} で読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>its values are raw recorder counts (they peak at {:.4g}), so the unit is the value of one count, such as "2.5e-6 m/s2"</source>
   <translation>値は記録計のカウント値（最大 {:.4g}）であるため、単位には "2.5e-6 m/s2" のように 1 カウントあたりの値を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file does not clearly state the unit of its values (they peak at {:.4g})</source>
   <translation>値の単位がファイルに明記されていない（最大値は {:.4g}）</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file describes {} as {}, but gives its unit as {}</source>
   <translation>ファイルでは{}を{}としているが、単位は {} となっている</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>in {}, as the file states, it would peak at {:.4g} g, which is not plausible for an earthquake</source>
   <translation>ファイルの記載どおり {} とすると最大値が {:.4g} g となり、地震動としてあり得ない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file's time step is {:g} s, but {:g} s was used as specified</source>
   <translation>ファイルの時間刻みは {:g} s であるが、指定どおり {:g} s を使用した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the file does not state its time step in s</source>
   <translation>時間刻み（s）がファイルに記載されていない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>its time step reads as {:g} s, which is not plausible</source>
   <translation>時間刻みが {:g} s と読めるが、正しい値とは考えられない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>a time step of {:g} s is too long to describe an earthquake</source>
   <translation>時間刻み {:g} s は地震動を表すには長すぎる</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the header gives a count of {:.0f} samples, but {} has {}; all of them were used</source>
   <translation>ヘッダーのデータ数は {:.0f} であるが、{}には {} 個ある。すべてを使用した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the header's peak of {:.5g} is only the largest positive value; {} reaches -{:.5g} {}</source>
   <translation>ヘッダーの最大値 {:.5g} は正側の最大値である。{}は -{:.5g} {} に達する</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>the header gives a peak of {:.5g}, but {} peaks at {:.5g} {}</source>
   <translation>ヘッダーの最大値は {:.5g} であるが、{}の最大値は {:.5g} {} である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>in {}, {} peaks at {:.4g} g, which is exceptionally high for an earthquake; check the unit</source>
   <translation>単位を {} とすると{}の最大値は {:.4g} g で、地震動としては異例に大きい。単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>in {}, {} peaks at only {:.2g} g; check the unit</source>
   <translation>単位を {} とすると{}の最大値はわずか {:.2g} g である。単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} never changes sign, unlike a ground acceleration; it may be a spectrum or have an offset</source>
   <translation>{}は地動加速度と違い符号が変わらない。スペクトルであるか、オフセットを含む可能性がある</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} is as smooth as a velocity or displacement, and the file does not state its quantity; check that it is an acceleration</source>
   <translation>{}は速度や変位のように滑らかで、ファイルに種別の記載もない。加速度であることを確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>a record needs at least two samples, but {} has {}</source>
   <translation>地震記録には2点以上のデータが必要であるが、{}は {} 点である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} contains a value that is not a number</source>
   <translation>{} に数値でない値がある</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>{} contains a value of {:.3g}, which cannot be a measurement</source>
   <translation>{}に {:.3g} という値があり、観測値とは考えられない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_checks.cpp" />
   <source>every value of {} is zero</source>
   <translation>{}の値がすべて 0 である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>"{}" is a vertical component, but a pair needs two horizontal ones</source>
   <translation>「{}」は上下動成分であるが、2 方向入力には水平 2 成分が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>every value is zero</source>
   <translation>値がすべて 0 である</translation>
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
   <source>it contains {} in {}, not acceleration; use the record's acceleration file</source>
   <translation>加速度ではなく{}（{}）である。同じ記録の加速度ファイルを用いること</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>every value of "{}" is zero</source>
   <translation>「{}」の値がすべて 0 である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_file.cpp" />
   <source>{}: "{}" is a vertical component, but is analysed as a horizontal one</source>
   <translation>{}：「{}」は上下動成分であるが、水平動として解析する</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>a value is missing or extra: the lines above contain {} each</source>
   <translation>値に過不足がある。上の行はそれぞれ {} 個である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>it contains {} values, but the header names {} columns</source>
   <translation>値は {} 個であるが、ヘッダーの列数は {} である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>no column contains an acceleration: "{}" is another quantity</source>
   <translation>加速度の列がない。「{}」は別の量である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>column "{}" is not an acceleration, and was ignored</source>
   <translation>列「{}」は加速度ではないため除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/record_format.cpp" />
   <source>it starts as a {} file, but its header lacks "{}"</source>
   <translation>{} 形式で始まっているが、ヘッダーに「{}」がない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>its times increase by {:g} per sample, so their unit was taken as {:g} s</source>
   <translation>時刻が 1 点あたり {:g} ずつ増えるため、その単位を {:g} s とした</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>its times are rounded, and were taken as a uniform time step of {:g} s</source>
   <translation>時刻が丸められているため、{:g} s の等間隔とした</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>the time step is uneven: {:g} s does not come after {:g} s</source>
   <translation>時間刻みが一定でない。{:g} s が {:g} s より後になっていない</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>the time step is uneven ({:.4g} s here, {:.4g} s on average), so a time step for resampling is required</source>
   <translation>時間刻みが一定でない（ここでは {:.4g} s、平均 {:.4g} s）ため、再サンプリングする時間刻みの指定が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>at a time step of {:g} s it would exceed the limit of {} million samples</source>
   <translation>時間刻み {:g} s ではデータ数が上限の {}×10⁶ 点を超える</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>its time step is uneven (most at line {}), so it was resampled linearly to {:g} s</source>
   <translation>時間刻みが一定でない（{}行目で最大）ため、{:g} s に線形補間した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>the header gives a count of {:.0f} points, but there are {}</source>
   <translation>ヘッダーの点数は {:.0f} であるが、実際は {} 点である</translation>
  </message>
  <message>
   <location filename="../../core/io/records/time_column.cpp" />
   <source>points whose time repeats or decreases were ignored: {} of {}</source>
   <translation>時刻が重複または逆行する点を除外した：{} 点（全 {} 点）</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>its {} values per line could be one series along the rows, or one channel per column</source>
   <translation>1行 {} 個の値は、行方向に続く1つの波形とも、列ごとの成分とも読める</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>"{}" is the integral of the adjacent column, so it was ignored as a velocity or displacement</source>
   <translation>「{}」は隣の列の積分であるため、速度または変位として除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>it contains no motion: its values only increase, like times</source>
   <translation>地震動が含まれていない。値が時刻のように増加するだけである</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>it has more than {} columns</source>
   <translation>列数が {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/records/value_layout.cpp" />
   <source>Column {}</source>
   <translation>列 {}</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/detail/spectrum_text.cpp" />
   <source>line {} ("{}") is not a point of the spectrum, and was ignored</source>
   <translation>{} 行目（「{}」）はスペクトルの点ではないため除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/detail/spectrum_text.cpp" />
   <source>spaces were taken as thousands separators, as in "{}" on line {}</source>
   <translation>「{}」（{} 行目）などの空白は桁区切りとみなした</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>its first column, "{}", contains neither periods nor frequencies</source>
   <translation>最初の列「{}」は周期でも振動数でもない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{:g} cannot be a period or a frequency</source>
   <translation>{:g} は周期または振動数としてあり得ない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>its first column, from {:g} to {:g}, could contain periods or frequencies</source>
   <translation>第1列（{:g}〜{:g}）は周期とも振動数とも読める</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{:g} is not a valid spectral value</source>
   <translation>{:g} はスペクトルの値としてあり得ない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the periods are out of order</source>
   <translation>周期が順に並んでいない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>where a period has two values, the larger was kept</source>
   <translation>同じ周期に2つの値がある箇所は、大きい方を採用した</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>a spectrum needs at least two points</source>
   <translation>スペクトルには2点以上が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the file does not state the unit of its spectrum</source>
   <translation>スペクトルの単位がファイルに記載されていない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the multiplier {:g} may belong to the unit or to the values</source>
   <translation>倍率 {:g} が単位に掛かるのか値に掛かるのか判別できない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the spectrum is of {} according to the header, but {} is a unit of {}</source>
   <translation>ファイルの記載では{}のスペクトルであるが、{} は{}の単位である</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>a spectrum needs a column of periods, from 1 to {} columns of values, and at least two rows</source>
   <translation>スペクトルには、周期の列、1〜{} 列の値、および2行以上が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>of its {} spectra, "{}" was used</source>
   <translation>{} 本のスペクトルのうち「{}」を使用した</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>in {}, as the file states, it would reach {:.4g} g, which is not plausible for an earthquake</source>
   <translation>ファイルの記載どおり {} とすると {:.4g} g に達し、地震動としてあり得ない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>in {}, the spectrum peaks at {:.4g} g; check the unit</source>
   <translation>単位を {} とするとスペクトルの最大値は {:.4g} g である。単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: it was taken to be at 5% damping, but its name suggests {:g}%; if so, set "damping" to {:g}</source>
   <translation>{}: 減衰定数 5% として扱ったが、名前からは {:g}% と思われる。その場合は "damping" を {:g} にすること</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: it does not state its damping, and was taken to be at 5%</source>
   <translation>{}: 減衰定数の記載がないため 5% として扱った</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>it has no column of spectral values</source>
   <translation>スペクトル値の列がない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the file states {:g}% damping, but it was taken to be at {:g}% as specified</source>
   <translation>ファイルの減衰定数は {:g}% であるが、指定どおり {:g}% として扱った</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>the {:g}% in the heading "{}" may or may not be its damping</source>
   <translation>{:g}%（見出し「{}」）が減衰定数かどうか判断できない</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>"{}" looks like a design spectrum that is reduced by a behaviour factor, but the analysis needs the elastic spectrum</source>
   <translation>「{}」は挙動係数で低減した設計用スペクトルとみられるが、解析には弾性スペクトルが必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: the zeros beyond {:g} s were ignored</source>
   <translation>{}: {:g} s より先の 0 は除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_file.cpp" />
   <source>{}: it is given at {:g}% damping, and was converted to 5% by dividing by {:.4g}, the correction of {}</source>
   <translation>{}: 減衰定数 {:g}% の値のため、{:.4g} で除して 5% に換算した（補正式は {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_loading.cpp" />
   <source>{}: an earlier version read it differently: Sa at {:.3g} s was {:.4g} m/s², and is now {:.4g} m/s² (unit: {}); import it again to confirm this</source>
   <translation>{}: 旧版とは読み方が異なる。周期 {:.3g} s の Sa は {:.4g} m/s² から {:.4g} m/s² に変わった（単位: {}）。再度読み込んで確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/spectra/spectrum_table.cpp" />
   <source>this PEER search report contains no table of spectra</source>
   <translation>この PEER 検索レポートにスペクトルの表はない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{}: these contain no story data, and were ignored: {}</source>
   <translation>{}: 層のデータがないため除外した: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{}: the table at line {} contains no story data, and was ignored</source>
   <translation>{}: {} 行目の表は層のデータがないため除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{} (table at line {})</source>
   <translation>{}（{} 行目の表）</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>a plan needs the stiffness along both X and Y</source>
   <translation>立体モデルには X・Y 両方向の剛性が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>The tables give both directions, and X was used.</source>
   <translation>表には両方向の値があり、X 方向を採用した。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>The tables name no direction, and were taken to be along Y.</source>
   <translation>表に方向の記載がないため、Y 方向とみなした。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>no table has pushover curves along {}</source>
   <translation>{} 方向の荷重変形曲線を含む表がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>it gives no stiffness along {}</source>
   <translation>{} 方向の剛性がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>it has no rows of numbers</source>
   <translation>数値の行がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>no column is identified as the stiffness</source>
   <translation>剛性の列を特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>no column is identified as the mass or the weight</source>
   <translation>質量または重量の列を特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>a plan needs its size along X and Y</source>
   <translation>立体モデルには X・Y 方向の平面寸法が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>its stories along Y are not those along X</source>
   <translation>Y 方向の層が X 方向の層と一致しない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>the centre lies outside the plan; give the plan's size, and its lower left corner in the table's coordinates</source>
   <translation>中心が平面の外にある。平面寸法と、表の座標系での左下隅の位置を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>Where no centre of mass is given, it is taken at the centre of the plan.</source>
   <translation>重心の指定がない層は、平面の中央を重心とする。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>Where no centre of rigidity is given, it is the centre of mass, so the story has no eccentricity.</source>
   <translation>剛心の指定がない層は剛心を重心に一致させるため、偏心は生じない。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>No rotary inertia is given, so each floor has that of a uniform rectangle.</source>
   <translation>回転慣性の指定がないため、各階とも一様な長方形の値とする。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>No torsional stiffness is given, so the frames are placed on the edges, which is the stiffest case in torsion.</source>
   <translation>ねじり剛性の指定がないため架構を外周に配置する。これはねじり剛性が最大となる仮定である。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>story {} is {:g} m high; check the unit, and that the column contains heights, not elevations</source>
   <translation>第{}層の階高が {:g} m である。単位と、列が床レベルではなく階高であることを確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>a first period of {:.3g} s is unusual for a building {:.3g} m high; check the units</source>
   <translation>1次固有周期 {:.3g} s は、高さ {:.3g} m の建物としては異例である。単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>according to column {}, story 1 would yield at {:.2g} times the building's weight, so its unit is wrong or a comma has split its numbers</source>
   <translation>{} 列目によると第1層は建物重量の {:.2g} 倍で降伏する。単位の誤りか、カンマによる数値の分断である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>story 1 yields at {:.3g} times the building's weight, which is unusual; check the units</source>
   <translation>第1層の降伏耐力が建物重量の {:.3g} 倍と通常の範囲を外れる。単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>the stiffness increases all the way to the top; check the order of the stories</source>
   <translation>剛性が最上層まで増加している。層の順序を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>with column {} multiplied by {:g}, as its heading suggests, the building is not plausible</source>
   <translation>見出しに従って {} 列目を {:g} 倍すると、建物として妥当な値にならない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{}: column {} was multiplied by {:g}, according to its heading</source>
   <translation>{}: 見出しに従って {} 列目を {:g} 倍した</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{}: this table was not used</source>
   <translation>{}: この表は使用しなかった</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>column {} ("{}")</source>
   <translation>{} 列目（「{}」）</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{}: {} was not used</source>
   <translation>{}: {} は使用しなかった</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>{}: these were not used: {}</source>
   <translation>{}: 次の列は使用しなかった: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>it exceeds the limit of {} tables</source>
   <translation>表の数が上限 {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_import.cpp" />
   <source>there is no table to import</source>
   <translation>読み込む表がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The previous building's upper bounds on the dampers are removed.</source>
   <translation>元の建物のダンパー上限値は解除する。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The locked stories are unlocked.</source>
   <translation>設置不可とした層の指定は解除する。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The limits on damper force and story shear are removed.</source>
   <translation>ダンパー力と層せん断力の制限値は解除する。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The layouts are removed, since the frame lines change.</source>
   <translation>通りが変わるため、配置は削除する。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The total damping to be placed is multiplied by {:.3g}, to suit the new building.</source>
   <translation>配置する減衰の総量は、新しい建物に合わせて {:.3g} 倍とする。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The foundation springs are removed.</source>
   <translation>地盤ばねは削除する。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/building_replacement.cpp" />
   <source>The layouts keep their dampers in the stories that remain.</source>
   <translation>各配置のダンパーは、残る層についてそのまま保持する。</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>no column is identified as the stiffness, or as the story drifts that correspond to its shears</source>
   <translation>剛性の列も、層せん断力に対応する層間変位の列も特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>columns {} ("{}") and {} ("{}") give the same quantity, and only one can be used</source>
   <translation>{} 列目（「{}」）と {} 列目（「{}」）は同じ量であり、一方しか使用できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>it has several drifts for one step of story "{}"</source>
   <translation>層「{}」の同一ステップに複数の層間変位がある</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>it has no curve for story "{}"</source>
   <translation>層「{}」の曲線がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>each branch must be less steep than the one before</source>
   <translation>各区間の勾配は前の区間より小さくなければならない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>story {} loses strength beyond a drift ratio of {:.3g}; the fit ends there, and does not include the strength loss</source>
   <translation>第{}層は層間変形角 {:.3g} 以降で耐力が低下する。近似はその点までとし、耐力低下は含まない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>its curve has no point but the origin</source>
   <translation>曲線に原点以外の点がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>the fit of story {} deviates from its curve by {:.1f}%</source>
   <translation>第{}層の近似は曲線と {:.1f}% 異なる</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>story {} has hardly yielded where its curve ends, so its strength is not known</source>
   <translation>第{}層は曲線の終点でほとんど降伏していないため、耐力は確定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>{} points of the curves were ignored, since the drift does not increase there or a value is missing</source>
   <translation>層間変位が増加しない点または欠測の点 {} 点を曲線から除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_curves.cpp" />
   <source>curves side by side each need a drift and a shear in the same units, which "{}" lacks</source>
   <translation>横に並べた曲線にはそれぞれ同じ単位の層間変位と層せん断力が必要であるが、「{}」は満たさない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>no column is identified as the story height</source>
   <translation>階高の列を特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>story "{}" is listed twice; keep one row for each story</source>
   <translation>層「{}」が重複している。各層 1 行とすること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>story "{}" has several towers or diaphragms, but a model has one floor for each story; keep the rows of one</source>
   <translation>層「{}」に複数の棟または剛床があるが、モデルは各層 1 床である。いずれか 1 つの行だけを残すこと</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>line {} ("{}") may represent several stories, but was taken as one</source>
   <translation>{}行目(「{}」)は複数の層を表す可能性があるが、1つの層として読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>it exceeds the limit of {} stories</source>
   <translation>上限の {} 層を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>its rows are not in order, and were sorted by the story names</source>
   <translation>行が順に並んでいないため、層名で並べ替えた</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>its stories are numbered in the opposite direction, but the specified order was used</source>
   <translation>層の番号は逆順であるが、指定どおりの順序とした</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>it is not clear whether its first row is the lowest story or the top story</source>
   <translation>先頭行が最下層か最上層か判断できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>at line {}, story {:g} follows story {:g}; each row was taken as one story</source>
   <translation>{0}行目で第{2:g}層の次が第{1:g}層になっている。各行を1層として扱った</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>no column is identified as the story names, by which tables are joined</source>
   <translation>表の結合に用いる層名の列を特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>it has no row for story "{}" of {}</source>
   <translation>層「{}」（{}）の行がない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>story "{}" is not in {}, so its mass would be lost</source>
   <translation>層「{}」が {} にないため、その質量が失われる</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>{}: "{}" is for the other direction, but was used since there is no such column along {}</source>
   <translation>{0}: 「{1}」は直交方向の値であるが、{2}方向の列がないため、これを使用した</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>{}, in {}</source>
   <translation>{}、単位 {}</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>{}, in {:g} × {}</source>
   <translation>{}、単位 {:g} × {}</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_join.cpp" />
   <source>{}, load case {}</source>
   <translation>{}、荷重ケース {}</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>it has {} columns, not {}</source>
   <translation>列数が {} であり、{} と一致しない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>"{},{}" looks like one number that its comma has split in two; remove such commas or quote the numbers</source>
   <translation>「{},{}」は 1 つの数値がカンマで分断されたものとみられる。カンマを除くか数値を引用符で囲むこと</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>{}: only the first line of each record was read</source>
   <translation>{}: 各レコードの 1 行目のみを読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>the direction "{}" is neither X nor Y</source>
   <translation>方向「{}」は X でも Y でもない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>{}: "{}" is not named as the other stories are, but was taken as one</source>
   <translation>{}: 「{}」は他の層と名称の形式が異なるが、層として扱った</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>the row has no story name; name it, or delete it if it is not a story</source>
   <translation>この行には層名がない。層名を付けるか、層でなければ削除すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>the unit of column {} is not known</source>
   <translation>{}列目の単位が不明である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>{}; fill in the row of "{}", or delete it if it is not a story</source>
   <translation>{}。「{}」の行に値を入れるか、層でなければ削除すること</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>{}, line {}</source>
   <translation>{}、{}行目</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>line {}, column {}</source>
   <translation>{}行目、{}列目</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>line {} ("{}") is not a story, and was ignored</source>
   <translation>{}行目（「{}」）は層ではないため除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>it exceeds the limit of {} load cases</source>
   <translation>荷重ケースの数が上限 {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>none of its load cases acts along {}</source>
   <translation>{} 方向に作用する荷重ケースがない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_rows.cpp" />
   <source>its load cases along {} give different values</source>
   <translation>{} 方向の荷重ケースによって値が異なる</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>it has no total, and does not state what fraction of column {} ("{}") is part of the seismic weight</source>
   <translation>合計の列がなく、{} 列目（「{}」）のうち地震用に算入する割合も不明である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>the mass is that of "{}" alone, with no live load</source>
   <translation>質量は「{}」のみによるもので、積載荷重を含まない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>each story's mass is the sum of {} columns</source>
   <translation>各層の質量は {} 列の合計である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>a cumulative mass must be larger than that of the story above</source>
   <translation>累積質量は上の層の値より大きくなければならない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>"{}" is cumulative, so each story's mass is its value minus that of the story above</source>
   <translation>「{}」は累積値であるため、上の層との差を各層の質量とした</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>"{}" increases toward the base as if it included the stories above</source>
   <translation>「{}」は下層ほど大きく、上の層を含む累積値の可能性がある</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>"{}" increases with every story, so it may contain elevations rather than story heights</source>
   <translation>「{}」は層ごとに増加しており、階高ではなく床レベルの可能性がある</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>it gives a cracking force but no stiffness after cracking, so the stories are bilinear</source>
   <translation>ひび割れ耐力はあるがひび割れ後の剛性がないため、バイリニアとした</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>it gives three stiffnesses, but no column is identified as the cracking force</source>
   <translation>3 つの勾配があるが、ひび割れ耐力の列を特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>the hysteresis rule "{}" is not known</source>
   <translation>履歴則「{}」は不明である</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/detail/story_values.cpp" />
   <source>it names no hysteresis rule, so the trilinear stories are kinematic; the Takeda rule is usual for a concrete frame</source>
   <translation>履歴則の指定がないため、トリリニアの層は標準型とした。RC 造では通常、武田モデルを用いる</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_columns.cpp" />
   <source>"{}" is not one of {}</source>
   <translation>「{}」は {} のいずれでもない</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_columns.cpp" />
   <source>{} needs a colon and then one of {}</source>
   <translation>{} にはコロンに続けて次のいずれかが必要である: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/story_mapping.cpp" />
   <source>a story table cannot have more than {} columns</source>
   <translation>層の表の列数は {} までである</translation>
  </message>
  <message>
   <location filename="../../core/io/stories/trilinear_fit.cpp" />
   <source>the curve does not soften, so no trilinear fits it</source>
   <translation>曲線の剛性が低下しないため、トリリニアで近似できない</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>{}: it states no unit. Frequency and damping do not depend on one, but amplitudes do.</source>
   <translation>{}: 単位の記載がない。振動数と減衰定数には影響しないが、振幅には影響する。</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the headings count downward, but the lowest floor must come first</source>
   <translation>見出しが降順であるが、最下層を先頭にすること</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the unit of the forces is not known</source>
   <translation>外力の単位が不明である</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the first column numbers the rows, but must contain their times</source>
   <translation>1列目が行の番号になっている。時刻にすること</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>the first column must contain evenly spaced times, but its step is {:g} s here and {:g} s on average</source>
   <translation>第1列は等間隔の時刻とする必要があるが、間隔はここで {:g} s、平均で {:g} s である</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>{}: it has {} channels, and the first is used.</source>
   <translation>{}: {} 成分のうち最初の成分を使用する。</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>floor forces need a column of times, then a column for each floor, and at least 16 rows</source>
   <translation>層風力には、時刻の列、各質点の列、および16行以上が必要である</translation>
  </message>
  <message>
   <location filename="../../core/io/study_files.cpp" />
   <source>{}: a time step of {:g} s is too long to describe wind forces</source>
   <translation>{}: 時間刻み {:g} s は、風力を表すには長すぎる</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>it exceeds the limit of {} million cells per table</source>
   <translation>1つの表の上限 {}×10⁶ セルを超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>it is not clear whether "{}" is {:g} or {:g}</source>
   <translation>「{}」が {:g} か {:g} か判断できない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>it is empty</source>
   <translation>空である</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>the formula "{}" has no saved value; open the file in a spreadsheet program and save it again</source>
   <translation>数式「{}」の計算結果が保存されていない。表計算ソフトで開いて保存し直すこと</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>"{}" is not a number</source>
   <translation>「{}」は数値ではない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>the cell is empty, or contains a formula or is merged, which cannot be read from .xls; save the workbook as .xlsx</source>
   <translation>セルが空であるか、.xls からは読めない数式または結合セルである。.xlsx で保存すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>the cell is empty</source>
   <translation>セルが空である</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>its tables exceed the limit of {} million cells in total</source>
   <translation>表のセル数の合計が上限の {}×10⁶ を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/cell_table.cpp" />
   <source>it has a line that exceeds the limit of {} MB</source>
   <translation>1 行の長さが上限 {} MB を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>this system cannot decode {}; save the file as UTF-8</source>
   <translation>このシステムでは {} を読めない。ファイルを UTF-8 で保存すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>the encoding "{}" is not one of {}</source>
   <translation>文字コード「{}」は {} のいずれでもない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>this is an old or encrypted Office file; save it as .xlsx or CSV</source>
   <translation>旧形式または暗号化された Office ファイルである。.xlsx か CSV で保存すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/decoding.cpp" />
   <source>this is not a text file</source>
   <translation>テキストファイルではない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/sheet_grid.cpp" />
   <source>the sheet exceeds the limit of {} MB</source>
   <translation>シートが上限の {} MB を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/sheet_grid.cpp" />
   <source>hidden rows were ignored: {}</source>
   <translation>非表示の行を除外した: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/sheet_grid.cpp" />
   <source>hidden columns were ignored: {}</source>
   <translation>非表示の列を除外した: {}</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/xls_sheets.cpp" />
   <source>this Office file is damaged, encrypted or not a workbook; save it as .xlsx</source>
   <translation>この Office ファイルは破損または暗号化されているか、ブックではない。.xlsx で保存すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/xls_sheets.cpp" />
   <source>an .xls workbook is read from a copy in {}, which could not be written</source>
   <translation>.xls ブックは {} に複製して読み込むが、書き込みできなかった</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/xlsx_sheets.cpp" />
   <source>the workbook is damaged</source>
   <translation>ブックが破損している</translation>
  </message>
  <message>
   <location filename="../../core/io/text/detail/xlsx_sheets.cpp" />
   <source>this is a zip archive, but not an .xlsx workbook</source>
   <translation>zip であるが、.xlsx ブックではない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be text</source>
   <translation>{} は文字列で指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be one of {}, but is "{}"</source>
   <translation>{} には {} のいずれかが必要である（入力値: {}）</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be a number</source>
   <translation>{} は数値で指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/file_options.cpp" />
   <source>{} must be a whole number, but is {:g}</source>
   <translation>{} には整数が必要である（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/io/text/free_header.cpp" />
   <source>its clock times could not be read: give them in seconds, or delete their column and give the time step</source>
   <translation>時刻の表記を読み取れない。秒で与えるか、その列を削除して時間刻みを指定すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/free_header.cpp" />
   <source>it is in no known format, and contains no lines of numbers</source>
   <translation>既知の形式ではなく、数値の行もない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/free_header.cpp" />
   <source>line {} ("{}") was taken as part of the header, not as values</source>
   <translation>{}行目（「{}」）は値ではなくヘッダーの一部とした</translation>
  </message>
  <message>
   <location filename="../../core/io/text/headed_table.cpp" />
   <source>a value is missing</source>
   <translation>値が欠けている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/headed_table.cpp" />
   <source>{}: column {} ("{}") contains no numbers in its first rows, and was ignored</source>
   <translation>{}: {}列目（「{}」）は先頭の行に数値がないため除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/text/missing_answer.cpp" />
   <source>{}. Give {}.</source>
   <translation>{}。{} を指定すること。</translation>
  </message>
  <message>
   <location filename="../../core/io/text/missing_answer.cpp" />
   <source>{}. Give {} as one of: {}.</source>
   <translation>{}。{} を次から指定すること: {}</translation>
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
   <source>it is not clear whether its commas are decimal marks</source>
   <translation>カンマが小数点かどうか判断できない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/number_text.cpp" />
   <source>the text after the values, from line {} ("{}"), was ignored</source>
   <translation>値の後の {}行目（「{}」）以降は除外した</translation>
  </message>
  <message>
   <location filename="../../core/io/text/number_text.cpp" />
   <source>a line exceeds the limit of {} MB; write fewer values per line</source>
   <translation>1 行の長さが上限 {} MB を超えている。1 行あたりの値を減らすこと</translation>
  </message>
  <message>
   <location filename="../../core/io/text/number_text.cpp" />
   <source>it exceeds the limit of {} million samples per record</source>
   <translation>1記録の上限 {}×10⁶ 点を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/table_headings.cpp" />
   <source>"{}" lies beyond the last heading, so a comma inside a number, as in 6,100 or 3,8, may have split it in two; remove such commas or quote the numbers, or give the column a heading</source>
   <translation>「{}」が最後の見出しより右にある。6,100 や 3,8 のような数値中のカンマで分断された可能性がある。カンマを除くか数値を引用符で囲むか、その列に見出しを付けること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/table_headings.cpp" />
   <source>"{}" lies beyond the last heading, so a space inside a number or a name, as in 6 100, may have split it in two; remove such spaces, or give the column a heading</source>
   <translation>「{}」が最後の見出しより右にある。6 100 のような数値や名称中の空白で分断された可能性がある。空白を除くか、その列に見出しを付けること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>the workbook is empty</source>
   <translation>ブックが空である</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>it exceeds the limit of {} sheets</source>
   <translation>シートの数が上限 {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>the sheet "{}" is not one of {}</source>
   <translation>シート「{}」は {} のいずれでもない</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>only typed values are read from .xls; if it has formulas, merged or hidden cells or per cent formats, save it as .xlsx</source>
   <translation>.xls からは入力値のみを読み込む。数式、結合セル、非表示セル、パーセント表示がある場合は .xlsx で保存すること</translation>
  </message>
  <message>
   <location filename="../../core/io/text/workbook.cpp" />
   <source>{}: of its {} sheets the first, "{}", was read</source>
   <translation>{}: {} 枚のシートのうち先頭の「{}」を読み込んだ</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook_writer.cpp" />
   <source>the workbook</source>
   <translation>ブック</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook_writer.cpp" />
   <source>the table is larger than a sheet; export it as CSV</source>
   <translation>表がシートに収まらない。CSV で書き出すこと</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook_writer.cpp" />
   <source>it cannot be built in the temporary folder {}: the disk is full, or the folder cannot be written to</source>
   <translation>一時フォルダー {} で作成できない。ディスクの容量が不足しているか、フォルダーに書き込めない</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the zip archive is damaged or truncated</source>
   <translation>zip が破損しているか、途中で切れている</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the unpacked archive exceeds the limit of {} GB</source>
   <translation>展開後の大きさが上限の {} GB を超える</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it is protected by a password</source>
   <translation>パスワードで保護されている</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it is damaged, or compressed by a method other than deflate</source>
   <translation>破損しているか、deflate 以外の方式で圧縮されている</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it is damaged: its length or checksum is wrong</source>
   <translation>破損している。長さまたはチェックサムが合わない</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the archive contains it twice</source>
   <translation>アーカイブ内で重複している</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>it cannot be compressed</source>
   <translation>圧縮できない</translation>
  </message>
  <message>
   <location filename="../../core/io/zip.cpp" />
   <source>the zip archive cannot be created</source>
   <translation>zip を作成できない</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>ultimate_force must not be less than yield_force</source>
   <translation>ultimate_force は yield_force 以上にすること</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>the slopes must not increase: cracked_ratio (K2/K1) is {:g}, which is above 1</source>
   <translation>骨格曲線の勾配は増加してはならない。cracked_ratio (K2/K1) が {:g} で、1 を超えている</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>crack_force needs a yield_force</source>
   <translation>crack_force には yield_force が必要である</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>crack_force needs a cracked_ratio (K2/K1)</source>
   <translation>crack_force には cracked_ratio (K2/K1) が必要である</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>the cracking force (crack_force, {:g} N) is above the yield force ({:g} N)</source>
   <translation>ひび割れ耐力 (crack_force, {:g} N) が降伏耐力 ({:g} N) を超えている</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>the slopes must not increase: post_yield_ratio (K3/K1, {:g}) is above cracked_ratio (K2/K1, {:g})</source>
   <translation>骨格曲線の勾配は増加してはならない。post_yield_ratio (K3/K1, {:g}) が cracked_ratio (K2/K1, {:g}) を超えている</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>the hysteresis rule "{}" does not support strength loss (peak_drift)</source>
   <translation>履歴則「{}」では耐力低下 (peak_drift) を扱えない</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>peak_drift needs a yield_force</source>
   <translation>peak_drift には yield_force が必要である</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>peak_drift needs a softening_ratio</source>
   <translation>peak_drift には softening_ratio が必要である</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>strength loss begins (peak_drift, {:g} m) before the yield drift ({:g} m)</source>
   <translation>耐力低下の開始点 (peak_drift, {:g} m) が降伏変位 ({:g} m) より手前である</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>the residual force (residual_force, {:g} N) is above the peak force ({:g} N)</source>
   <translation>残留耐力 (residual_force, {:g} N) が最大耐力 ({:g} N) を超えている</translation>
  </message>
  <message>
   <location filename="../../core/laws/backbone.cpp" />
   <source>{}, hysteretic damper</source>
   <translation>{}、履歴ダンパー</translation>
  </message>
  <message>
   <location filename="../../core/laws/elastic_law.cpp" />
   <source>Nonlinear elastic</source>
   <translation>非線形弾性型</translation>
  </message>
  <message>
   <location filename="../../core/laws/kinematic_law.cpp" />
   <source>Kinematic</source>
   <translation>標準型</translation>
  </message>
  <message>
   <location filename="../../core/laws/law.cpp" />
   <source>there is no hysteresis rule "{}"; the rules are {}</source>
   <translation>履歴則「{}」はない。履歴則は {} である</translation>
  </message>
  <message>
   <location filename="../../core/laws/origin_oriented_law.cpp" />
   <source>Origin-oriented</source>
   <translation>原点指向型</translation>
  </message>
  <message>
   <location filename="../../core/laws/peak_oriented_law.cpp" />
   <source>Peak-oriented</source>
   <translation>最大点指向型</translation>
  </message>
  <message>
   <location filename="../../core/laws/takeda_law.cpp" />
   <source>OpenSees has no trilinear Takeda model. Its Hysteretic material has the same backbone but other unloading slopes, so the responses will differ.</source>
   <translation>OpenSees にはトリリニア型の武田モデルがない。Hysteretic 材料は骨格曲線が同じでも除荷剛性が異なるため、応答に差が生じる。</translation>
  </message>
  <message>
   <location filename="../../core/laws/takeda_law.cpp" />
   <source>Takeda</source>
   <translation>武田モデル</translation>
  </message>
  <message>
   <location filename="../../core/model/bending.cpp" />
   <source>a plan model cannot have overall bending</source>
   <translation>立体モデルには全体曲げを設定できない</translation>
  </message>
  <message>
   <location filename="../../core/model/bending.cpp" />
   <source>one bending stiffness per story is required</source>
   <translation>曲げ剛性は各層に1つずつ必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/bending.cpp" />
   <source>bending alone gives a first period of {:.3g} s, which leaves no shear flexibility within the building's {:.3g} s: the bending stiffness is too low</source>
   <translation>曲げ変形だけで1次固有周期が {:.3g} s となり、建物の {:.3g} s にせん断変形の余地がない。曲げ剛性が小さすぎる</translation>
  </message>
  <message>
   <location filename="../../core/model/bending.cpp" />
   <source>the bending contribution must be from 0% to 95%</source>
   <translation>曲げ変形の割合は 0% から 95% の範囲でなければならない</translation>
  </message>
  <message>
   <location filename="../../core/model/bending.cpp" />
   <source>columns</source>
   <translation>柱</translation>
  </message>
  <message>
   <location filename="../../core/model/bending.cpp" />
   <source>This building is {:.0f} m high and is modelled in shear only. Dampers act on shear drift alone, so if it also bends they add less damping than shown, and drifts are larger. Give the stories a bending stiffness.</source>
   <translation>この建物は高さ {:.0f} m であるが、せん断変形のみでモデル化されている。ダンパーはせん断変形にのみ作用するため、曲げ変形がある場合、付加減衰は表示より小さく、層間変位は大きくなる。各層に曲げ剛性を与えること。</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>base</source>
   <translation>基礎</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>with modal damping the foundation needs a rotary inertia above 0</source>
   <translation>モード別減衰では、基礎に 0 より大きい回転慣性が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>ratio must be at least 0 and less than 1 (2% is 0.02), but is {:g}</source>
   <translation>ratio には 0 以上 1 未満の値（2% は 0.02）が必要である（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>tangent-stiffness damping needs the type "stiffness" or "rayleigh"</source>
   <translation>瞬間剛性比例型減衰には、種類「stiffness」または「rayleigh」が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>Rayleigh damping names mode {}, but the building has {}</source>
   <translation>レイリー減衰で{}次モードを指定しているが、建物のモードは{}次までである</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{} needs a shear building, but this is a plan model</source>
   <translation>{}にはせん断型モデルが必要であるが、これは立体モデルである</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{} needs a shear building on a fixed base, but this one has a sway-rocking base</source>
   <translation>{}には基礎固定のせん断型モデルが必要であるが、これはスウェイ・ロッキングモデルである</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{} needs a shear building, but this is a flexural-shear model</source>
   <translation>{}にはせん断型モデルが必要であるが、これは曲げせん断型モデルである</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>there are no stories</source>
   <translation>層がない</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>{} stories exceed the limit of {}</source>
   <translation>{} 層は上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/building.cpp" />
   <source>it buckles under gravity: the P-delta effect exceeds its stiffness</source>
   <translation>自重で座屈する。P-Δ 効果による剛性低下が層剛性を上回る</translation>
  </message>
  <message>
   <location filename="../../core/model/catalog_device.cpp" />
   <source>the model needs a name</source>
   <translation>型式に名前が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/catalog_device.cpp" />
   <source>a stroke of {:g} m is not plausible for a damper: check its unit</source>
   <translation>ストローク {:g} m はダンパーとして妥当な値でない。単位を確認すること</translation>
  </message>
  <message>
   <location filename="../../core/model/compare_settings.cpp" />
   <source>{} has {} values, which exceeds the limit of {}</source>
   <translation>{} の値は {} 個で、上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/compare_settings.cpp" />
   <source>{} must increase, but {} follows {}</source>
   <translation>{0} は昇順にすること。{2} の後に {1} がある</translation>
  </message>
  <message>
   <location filename="../../core/model/compare_settings.cpp" />
   <source>up to {} layouts can be compared at once, so deselect another first</source>
   <translation>同時に比較できる配置は {} 件までである。先に他のチェックを外すこと</translation>
  </message>
  <message>
   <location filename="../../core/model/detail/requirements.h" />
   <source>{} must be at least 0 and less than 1, but is {:g}</source>
   <translation>{} には 0 以上 1 未満の値が必要である（入力値: {:g}）</translation>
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
   <translation>設計クライテリア</translation>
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
   <translation>ダンパーリスト</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>{} must be greater than 0, but is {:g}</source>
   <translation>{} には 0 より大きい値が必要である（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>{} must be 0 or more, but is {:g}</source>
   <translation>{} には 0 以上の値が必要である（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/error.cpp" />
   <source>{} must be from {:g} to {:g}, but is {:g}</source>
   <translation>{} には {:g}〜{:g} の値が必要である（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>there is no node {}; the frame has {}</source>
   <translation>節点 {} はない。骨組の節点数は {} である</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>both ends are node {}, so it has zero length</source>
   <translation>両端が節点 {} のため、長さが 0 である</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>a coordinate needs an offset variable, and a section an area variable</source>
   <translation>座標にはオフセット変数を、断面には断面積変数を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>{} exceed the limit of {}</source>
   <translation>{} は上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>variable {}</source>
   <translation>変数 {}</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>it needs a name that does not start with a minus sign</source>
   <translation>マイナス記号で始まらない名前が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>the name "{}" is already in use</source>
   <translation>名前「{}」はすでに使われている</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>its lower bound is above its upper bound</source>
   <translation>下限が上限を上回っている</translation>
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
   <translation>断面積変数「{}」はない</translation>
  </message>
  <message>
   <location filename="../../core/model/frame_model.cpp" />
   <source>there is no offset variable "{}"</source>
   <translation>オフセット変数「{}」はない</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>{} has {} values, but needs one, or one for each of the {} stories</source>
   <translation>{} の値は {} 個であるが、1個か、{} 層それぞれの値が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>{}, story {}</source>
   <translation>{}、第{}層</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>give a limit or a limit_fraction</source>
   <translation>limit または limit_fraction を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>give a limit or a limit_fraction, not both</source>
   <translation>limit と limit_fraction はどちらか一方だけを指定すること</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>{} levels exceed the limit of {}</source>
   <translation>性能レベル数 {} は上限 {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>goal, level {}</source>
   <translation>設計クライテリア、レベル {}</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>it needs a name</source>
   <translation>名前が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>goal, level "{}"</source>
   <translation>設計クライテリア、レベル「{}」</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>it has no earthquakes: assign at least one of the project's earthquakes</source>
   <translation>地震動がない。プロジェクトの地震動を 1 つ以上指定すること</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>the lower factor, {:g}, is above the upper factor, {:g}</source>
   <translation>下限係数 {:g} が上限係数 {:g} より大きい</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>a device of type {} has no {}</source>
   <translation>種類 {} のダンパーに {} はない</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>there is no story {}</source>
   <translation>第{}層はない</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>per_bay and coefficient are both 0, so every layout would cost nothing</source>
   <translation>per_bay と coefficient がともに 0 のため、どの配置もコストが 0 になる</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>a device of type {} must be tuned, so its size alone does not define it</source>
   <translation>種類 {} のダンパーは同調が必要であり、容量だけでは定まらない</translation>
  </message>
  <message>
   <location filename="../../core/model/goal.cpp" />
   <source>story {} is locked, but the building has {}</source>
   <translation>第{}層が設置不可とされているが、建物は {} 層である</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>{}, point {}</source>
   <translation>{}、{}点目</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>the periods must increase</source>
   <translation>周期は昇順にすること</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>trim_end must come after trim_start</source>
   <translation>trim_end は trim_start より後にすること</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>low_pass must be above 0 and above high_pass</source>
   <translation>low_pass は 0 と high_pass より大きくすること</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>a record needs at least two samples</source>
   <translation>地震記録には2点以上のデータが必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>the fitted period range must end above its start</source>
   <translation>適合周期範囲の上限は下限より大きくなければならない</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>the phases of {} records need as many motions, and there are {}</source>
   <translation>観測波 {} 波の位相を用いるには同数の地震動が必要であるが、{} 波しかない</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard.cpp" />
   <source>scale to one of pga, pgv and a spectrum, not to several</source>
   <translation>基準化には pga、pgv、スペクトルのうち1つだけを指定すること</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>the level "{}" would have no earthquake: give it another first</source>
   <translation>レベル「{}」の地震動がなくなる。先に別の地震動を割り当てること</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>"{}" cannot be removed while "{}" is scaled to it</source>
   <translation>「{1}」の基準化に使われているため、「{0}」は削除できない</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>a pair is made of two different single records</source>
   <translation>組には、異なる1成分の観測波が2つ必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>"{}" is not a pair</source>
   <translation>「{}」は 2 方向の組ではない</translation>
  </message>
  <message>
   <location filename="../../core/model/hazard_edits.cpp" />
   <source>the design criteria need at least one earthquake</source>
   <translation>設計クライテリアには地震動が少なくとも一つ必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/identify_options.cpp" />
   <source>the range from {} to {} is empty</source>
   <translation>範囲 {}〜{} が空である</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>there is no story {}: the building has {}</source>
   <translation>第{}層はない。建物は {} 層である</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>from_floor must be below floor {}</source>
   <translation>from_floor は質点 {} より下にすること</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>layout "{}", damper {}</source>
   <translation>配置「{}」、ダンパー {}</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>{} dampers exceed the limit of {}</source>
   <translation>ダンパー {} 台は上限の {} 台を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/layout.cpp" />
   <source>layout "{}", device {}</source>
   <translation>配置「{}」、製品 {}</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>{} lines exceed the limit of {}</source>
   <translation>通りの数 {} は上限の {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>line "{}"</source>
   <translation>通り「{}」</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>a plan model cannot have a sway-rocking base</source>
   <translation>立体モデルにスウェイ・ロッキング基礎は設定できない</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>it is a mechanism: no line along {} has a frame</source>
   <translation>不安定構造である。{} 方向に架構のある通りがない</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>it is a mechanism: its frames all pass through one point, so nothing resists torsion</source>
   <translation>不安定構造である。すべての架構が 1 点を通るため、ねじれに抵抗できない</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>there is no line "{}": the building is not a plan model</source>
   <translation>通り「{}」はない。建物は立体モデルではない</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>in a plan model it needs a line, one of {}</source>
   <translation>立体モデルでは通り（{} のいずれか）の指定が必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>there is no line "{}"; the plan has {}</source>
   <translation>通り「{}」はない。通りは {} である</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>a plan model cannot have a bending_stiffness</source>
   <translation>立体モデルに bending_stiffness は設定できない</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>in a plan model the stiffness and strength belong to the story's lines</source>
   <translation>立体モデルでは、剛性と耐力は各層の通りに指定する</translation>
  </message>
  <message>
   <location filename="../../core/model/plan.cpp" />
   <source>{}, line "{}"</source>
   <translation>{}、通り「{}」</translation>
  </message>
  <message>
   <location filename="../../core/model/plan_conversion.cpp" />
   <source>conversion to a plan model</source>
   <translation>立体モデルへの変換</translation>
  </message>
  <message>
   <location filename="../../core/model/plan_conversion.cpp" />
   <source>there are Y properties for {} stories, but the building has {}</source>
   <translation>Y 方向の特性は {} 層分あるが、建物は {} 層である</translation>
  </message>
  <message>
   <location filename="../../core/model/plan_conversion.cpp" />
   <source>{}, Y direction</source>
   <translation>{}、Y 方向</translation>
  </message>
  <message>
   <location filename="../../core/model/plan_conversion.cpp" />
   <source>the centre of rigidity ({:g}, {:g}) must lie inside the plan</source>
   <translation>剛心 ({:g}, {:g}) は平面の内側になければならない</translation>
  </message>
  <message>
   <location filename="../../core/model/plan_edits.cpp" />
   <source>only a plan model has frame lines</source>
   <translation>通りを定義できるのは立体モデルのみである</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>the project has no {}s</source>
   <translation>プロジェクトに{}がない</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>there is no such {}; the project has {}</source>
   <translation>その{}はない。プロジェクトにあるのは {} である</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>{}s</source>
   <translation>{}</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>{} {}s exceed the limit of {}</source>
   <translation>{1}が {0} 件あり、上限の {2} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>it is scaled to "{}", which is not a spectrum of this project</source>
   <translation>「{}」に基準化されているが、このプロジェクトのスペクトルではない</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>hazard</source>
   <translation>入力地震動</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>level "{}"</source>
   <translation>レベル「{}」</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>the project has no earthquake: add a spectrum or a record</source>
   <translation>地震動がない。スペクトルまたは観測波を追加すること</translation>
  </message>
  <message>
   <location filename="../../core/model/project.cpp" />
   <source>this method cannot use the double impulse "{}"</source>
   <translation>この手法ではダブルインパルス「{}」を使えない</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>catalogue row {}</source>
   <translation>カタログの{}行目</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the maximum per story must be at least one device, or two with pairs</source>
   <translation>各層に少なくとも1台（2台1組の場合は2台）設置できる必要がある</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>at least one model must be allowed</source>
   <translation>型式を1つ以上許可すること</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the minimum number of devices per story is above the maximum of {}</source>
   <translation>各層の最小台数が最大台数 {} を超えている</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the number of devices per bay must be at least 1</source>
   <translation>1構面あたりの台数は1以上とすること</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the number of bays must be a whole number of 0 or more, but is {:g}</source>
   <translation>構面数には 0 以上の整数が必要である（入力値: {:g}）</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the brace angle must be from 0 to 80 degrees (1.396 rad)</source>
   <translation>ブレースの角度は 0〜80 度（1.396 rad）にすること</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>the margin must be from 0 to 200% (2 as a ratio)</source>
   <translation>余裕度は 0〜200%（比では 2）にすること</translation>
  </message>
  <message>
   <location filename="../../core/model/schedule_settings.cpp" />
   <source>{} has {} values, but the building has {} stories: give one value, or one per story</source>
   <translation>{} の値は {} 個であるが、建物は {} 層である。1個、または層ごとに1個を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/model/sensor_channels.cpp" />
   <source>at most {} channels can be read together</source>
   <translation>同時に解析できるのは{}チャンネルまでである</translation>
  </message>
  <message>
   <location filename="../../core/model/sensor_channels.cpp" />
   <source>there is no channel {}; the measured output has {}</source>
   <translation>チャンネル{}は存在しない。実測出力のチャンネル数は{}である</translation>
  </message>
  <message>
   <location filename="../../core/model/sensor_channels.cpp" />
   <source>channel {} is listed twice</source>
   <translation>チャンネル{}が重複している</translation>
  </message>
  <message>
   <location filename="../../core/model/sensor_channels.cpp" />
   <source>give one floor for each of the {} channels, not {}</source>
   <translation>{}個のチャンネルそれぞれに質点を1つ指定すること（指定数は{}）</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>it would exceed the limit of {} stories</source>
   <translation>上限の {} 層を超える</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>at least one story must remain</source>
   <translation>少なくとも1層は必要である</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>in a plan model, insert a story and give each line its bearings</source>
   <translation>立体モデルでは、層を挿入して各通りに支承を与えること</translation>
  </message>
  <message>
   <location filename="../../core/model/story_edits.cpp" />
   <source>one more would exceed the limit of {}</source>
   <translation>これ以上追加すると上限の {} を超える</translation>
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
   <translation>tl は {:g} s であるが、sd1 / sds = {:.3g} s 以上が必要である</translation>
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
   <translation>0〜10 s の22周期における、敷地のリスク目標 Sa。設計用スペクトルはその 2/3 である。</translation>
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
   <source>ASCE 7-22 requires the multi-period spectrum wherever its ordinates are available.</source>
   <translation>ASCE 7-22 は、値が得られる敷地では多周期スペクトルの使用を義務付けている。</translation>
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
   <source>The long-period transition period, beyond which the spectral displacement is constant.</source>
   <translation>長周期側の遷移周期。これより先は変位一定である。</translation>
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
   <source>The rare earthquake corresponds to the damage limit. The very rare earthquake, five times as strong, corresponds to the safety limit.</source>
   <translation>稀に発生する地震動は損傷限界に、その5倍の極めて稀に発生する地震動は安全限界に対応する。</translation>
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
   <translation>工学的基盤から地表までの増幅率 Gs を定める。</translation>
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
   <translation>スペクトル全体に掛ける係数 Z。1.0、0.9、0.8、沖縄は 0.7 である。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Eurocode 8: η = √(10 / (5 + 100 h)), not less than 0.55</source>
   <translation>Eurocode 8: η = √(10 / (5 + 100 h))、0.55 以上</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>tb, tc and td must increase, but are {:g}, {:g} and {:g} s</source>
   <translation>tb、tc、td は昇順とする必要があるが、{:g}、{:g}、{:g} s になっている</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>its constant-displacement branch is extended</source>
   <translation>変位一定の領域を延長する</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Eurocode 8 (EN 1998-1:2004) elastic spectrum, Type {}, ground {}, ag = {:g} m/s², S = {:g}, TB = {:g} s, TC = {:g} s, TD = {:g} s</source>
   <translation>Eurocode 8（EN 1998-1:2004）弾性スペクトル、タイプ {}、地盤 {}、ag = {:g} m/s²、S = {:g}、TB = {:g} s、TC = {:g} s、TD = {:g} s</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>{}, where a national annex sets it. Blank: the recommended value.</source>
   <translation>{}（国別附属書で定める場合）。空欄は推奨値である。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Eurocode 8</source>
   <translation>Eurocode 8</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/ec8_code.cpp" />
   <source>Type 2 where the governing earthquakes have a surface-wave magnitude below 5.5.</source>
   <translation>支配的な地震の表面波マグニチュードが 5.5 未満ならタイプ 2 である。</translation>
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
   <translation>地盤種別。A（岩盤）から D（軟弱地盤）まで。E は岩盤上の薄い軟弱層である。</translation>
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
   <source>The start of the constant-displacement range</source>
   <translation>変位一定領域の始点</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>its last ordinate is used</source>
   <translation>最後の値を保持する</translation>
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
   <source>The maximum seismic influence coefficient, Sa / g on the plateau. At intensity 8 it is 0.16 (frequent), 0.45 (design basis) or 0.90 (rare).</source>
   <translation>地震影響係数の最大値（加速度一定領域の Sa / g）。烈度8では 0.16（多遇）、0.45（設防）、0.90（罕遇）である。</translation>
  </message>
  <message>
   <location filename="../../core/motion/codes/gb50011_code.cpp" />
   <source>The characteristic period, where the plateau ends: from 0.20 to 0.90 s by site class and design group. Nothing is added to it for the rare earthquake.</source>
   <translation>加速度一定領域が終わる特性周期。地盤種別と設計地震分組により 0.20〜0.90 s である。罕遇地震に対する割増しは加えない。</translation>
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
   <source>Level 1 is likely during the service life. Level 2 is the maximum credible motion: Type I from a plate boundary, Type II from a nearby inland fault.</source>
   <translation>レベル1は供用期間中に発生する確率の高い地震動である。レベル2は最大級の地震動で、タイプIはプレート境界型、タイプIIは内陸直下型である。</translation>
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
   <translation>地盤の特性値 TG = 4 Σ H / Vs により、0.2 s 未満は I種、0.6 s 未満は II種、それ以外は III種である。</translation>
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
   <translation>スペクトル全体に掛ける係数 cz。地域区分 A、B、C で 1.0、0.85、0.7 である。レベル2 タイプIには別の係数がある。</translation>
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
   <translation>{} には {} が必要であるが、{} になっている</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>design code</source>
   <translation>設計基準</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} must be one of {}, not "{}"</source>
   <translation>{} は {} のいずれかとする必要があるが、「{}」になっている</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} is read only when {} is "{}"</source>
   <translation>{} は {} が「{}」のときだけ使われる</translation>
  </message>
  <message>
   <location filename="../../core/motion/design_code.cpp" />
   <source>{} is missing: give {}</source>
   <translation>{} がない。{} を指定すること</translation>
  </message>
  <message>
   <location filename="../../core/motion/detail/spectrum_fitter.cpp" />
   <source>synthetic motions</source>
   <translation>模擬地震動</translation>
  </message>
  <message>
   <location filename="../../core/motion/detail/spectrum_fitter.cpp" />
   <source>the spectrum is 0 at {:.3g} s, which no motion can fit</source>
   <translation>{:.3g} s でスペクトルが 0 のため、適合する地震動を作成できない</translation>
  </message>
  <message>
   <location filename="../../core/motion/fit_measures.cpp" />
   <source>minimum spectral ratio {:.3f}, coefficient of variation {:.3f}, mean error {:.3f}</source>
   <translation>最小応答スペクトル比 {:.3f}、変動係数 {:.3f}、平均値誤差 {:.3f}</translation>
  </message>
  <message>
   <location filename="../../core/motion/fresh_motions.cpp" />
   <source>only a code or an imported spectrum has synthetic motions</source>
   <translation>模擬地震動を作成できるのは基準スペクトルまたは読み込んだスペクトルだけである</translation>
  </message>
  <message>
   <location filename="../../core/motion/fresh_motions.cpp" />
   <source>{} independent #{}</source>
   <translation>{} 独立 #{}</translation>
  </message>
  <message>
   <location filename="../../core/motion/hazard_cache.cpp" />
   <source>there is no code spectrum or imported spectrum "{}" to scale it to</source>
   <translation>基準化の目標とするスペクトル「{}」がない</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>the spectrum ends at {:g} s, and a period of {:.4g} s is needed: extend it</source>
   <translation>スペクトルは {:g} s までであるが、周期 {:.4g} s の値が必要である。範囲を延長すること</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>a double impulse has no spectrum and no accelerogram: choose a code, a spectrum or a record</source>
   <translation>ダブルインパルスにはスペクトルも加速度波形もない。基準スペクトル、読み込んだスペクトルまたは観測波を選ぶこと</translation>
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
   <translation>「{}」に {:g}〜{:g} s で適合させる指定であるが、その範囲は {:g}〜{:g} s しかない</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>it cannot be scaled, because it or its target is zero</source>
   <translation>記録または目標が 0 のため基準化できない</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>Wave {} of "{}" does not achieve the fit required of notification waves: {}. A longer duration or other phases may fit better.</source>
   <translation>「{1}」の第 {0} 波は告示波の適合条件を満たさない: {2}。継続時間を長くするか、位相を変えると改善することがある。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The synthetic motions of "{}" deviate from its spectrum by up to {:.0f}% individually and {:.1f}% in the mean, where the tolerances are {:.0f}% and {:.0f}%. A longer duration or a smoother spectrum improves the fit.</source>
   <translation>「{}」の模擬地震動は、目標スペクトルとの差が個別で最大 {:.0f}%、平均で {:.1f}% ある（許容値は {:.0f}% と {:.0f}%）。継続時間を長くするか、滑らかなスペクトルにすると適合度が上がる。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>"{}" reaches {:.3g} g, which is exceptionally high for an earthquake. Check its units and its scaling.</source>
   <translation>「{}」は {:.3g} g に達し、地震動としては異例に大きい。単位と倍率を確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The synthetic motions are fitted from {:g} to {:g} s, and the first period, {:.3g} s, lies outside this range: they may be weaker or stronger there than the spectrum. Change the fitted period range of that earthquake.</source>
   <translation>模擬地震動の適合範囲は {:g}〜{:g} s であり、1次固有周期 {:.3g} s はその外にある。この周期では応答が目標スペクトルを下回る、または上回るおそれがある。その地震動の適合周期範囲を変更すること。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>"{}" has a total scale factor of {:.3g}. A factor above {:g} is hard to justify: choose a stronger record, or check its units.</source>
   <translation>「{}」の総倍率は {:.3g} である。{:g} を超える倍率は妥当性を示しにくい。より強い観測波を選ぶか、単位を確認すること。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>After spectral matching, "{}" still deviates from its target by up to {:.0f}%. Narrow the period range, or choose a record whose spectrum is closer to the target.</source>
   <translation>スペクトル適合の後も「{}」は目標から最大 {:.0f}% 外れている。周期範囲を狭めるか、スペクトルが目標に近い観測波を選ぶこと。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>"{}" is scaled to a PGV, but its velocity drifts and ends at over half its peak. Apply a baseline correction or a high-pass filter first.</source>
   <translation>「{}」は PGV で基準化されているが、速度がドリフトし、終端で最大値の半分を超える。先に基線補正かハイパスフィルターを適用すること。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The spectrum "{}" starts at {:g} s. Its first ordinate is used for the shorter periods, down to {:.3g} s.</source>
   <translation>スペクトル「{}」は {:g} s から始まる。それより短い {:.3g} s までの周期には最初の値を使う。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>The code defines "{}" only up to {:g} s. For the period of {:.3g} s, {}.</source>
   <translation>基準は「{}」を {:g} s までしか定めていない。周期 {:.3g} s に対しては、{}。</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>Critical double impulse, V = {:g} m/s</source>
   <translation>極限的ダブルインパルス、V = {:g} m/s</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>User-defined spectrum</source>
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
   <source>{}; along y, {}</source>
   <translation>{}、y 方向は {}</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, {} points from {:g} to {:g} s at 5% damping, with {} interpolated linearly</source>
   <translation>{}、{} 点（{:g}〜{:g} s、減衰 5%）、点間は {} を直線補間</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, {} points from {:g} to {:g} s at 5% damping, interpolated linearly</source>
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
   <source>scaled by {:.3g} and spectrally matched to {}</source>
   <translation>{:.3g} 倍し、{}にスペクトル適合</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>scaled by {:.3g} to {}</source>
   <translation>{:.3g} 倍して {} に基準化</translation>
  </message>
  <message>
   <location filename="../../core/motion/prepared_hazard.cpp" />
   <source>{}, then by {:g} ({:.3g} in total)</source>
   <translation>{}、さらに {:g} 倍（総倍率 {:.3g}）</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>processing</source>
   <translation>波形処理</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>trimming leaves fewer than two samples of a record {:g} s long</source>
   <translation>切り出すと、長さ {:g} s の記録が2点未満になる</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>high_pass must be below {:g} Hz, half the record's sampling rate</source>
   <translation>high_pass はサンプリング周波数の半分の {:g} Hz 未満にすること</translation>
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
   <source>high-pass filtered at {:g} Hz</source>
   <translation>ハイパス {:g} Hz</translation>
  </message>
  <message>
   <location filename="../../core/motion/processing.cpp" />
   <source>low-pass filtered at {:g} Hz</source>
   <translation>ローパス {:g} Hz</translation>
  </message>
  <message>
   <location filename="../../core/motion/response_spectrum.cpp" />
   <source>response spectrum</source>
   <translation>応答スペクトル</translation>
  </message>
  <message>
   <location filename="../../core/motion/spectral_matching.cpp" />
   <source>spectral matching</source>
   <translation>スペクトル適合</translation>
  </message>
  <message>
   <location filename="../../core/motion/spectral_matching.cpp" />
   <source>a record with a time step of {:g} s cannot be fitted below {:g} s, and the range starts at {:g} s</source>
   <translation>時間刻み {:g} s の観測波は {:g} s 未満の周期に適合できないが、範囲は {:g} s から始まる</translation>
  </message>
  <message>
   <location filename="../../core/motion/spectral_matching.cpp" />
   <source>a record of {:g} s is too short to be fitted up to {:g} s</source>
   <translation>継続時間 {:g} s の観測波は、{:g} s まで適合させるには短すぎる</translation>
  </message>
  <message>
   <location filename="../../core/motion/spectral_matching.cpp" />
   <source>the record is zero throughout</source>
   <translation>観測波が全区間で 0 である</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>the target must be a code or an imported spectrum</source>
   <translation>目標は基準スペクトルまたは読み込んだスペクトルでなければならない</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>only records are scaled as a suite</source>
   <translation>一組として倍率を調整できるのは観測波だけである</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>suite</source>
   <translation>地震動群</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>fewer than {} of the {} records reach the target with a scale factor from {:g} to {:g}: widen that range, select fewer, or add records</source>
   <translation>倍率 {2:g}〜{3:g} で目標に達する観測波は、{1} 波のうち {0} 波に満たない。倍率の範囲を広げるか、選ぶ数を減らすか、観測波を追加すること</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>mean SRSS spectrum</source>
   <translation>SRSS スペクトルの平均</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>mean maximum-direction spectrum</source>
   <translation>最大方向スペクトルの平均</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>mean spectrum</source>
   <translation>平均スペクトル</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>From {:g} to {:g} s, the {} of {} records is at least {:.1f}% of "{}". The minimum is at {:.3g} s.</source>
   <translation>{0:g}〜{1:g} s で、観測波 {3} 波の{2}は「{5}」の {4:.1f}% 以上である。最小となる周期は {6:.3g} s である。</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>there are no records to scale</source>
   <translation>倍率を調整する観測波がない</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>{} records cannot be selected from {}</source>
   <translation>{1} 波から {0} 波を選ぶことはできない</translation>
  </message>
  <message>
   <location filename="../../core/motion/suite_scaling.cpp" />
   <source>records that are scaled to a PGV are not matched spectrally</source>
   <translation>最大速度で基準化する観測波にはスペクトル適合を行わない</translation>
  </message>
  <message>
   <location filename="../../core/motion/synthesis.cpp" />
   <source>they are fitted between {:g} and {:g} s, and the spectrum covers only {:g} to {:g} s</source>
   <translation>適合範囲は {:g}〜{:g} s であるが、スペクトルは {:g}〜{:g} s しかない</translation>
  </message>
  <message>
   <location filename="../../core/structure/detail/frequency.cpp" />
   <source>its stiffnesses differ so widely that rounding errors would dominate the first mode</source>
   <translation>剛性の差が大きすぎるため、丸め誤差で 1 次モードを正しく求められない</translation>
  </message>
  <message>
   <location filename="../../core/structure/structure.cpp" />
   <source>there is no line "{}"</source>
   <translation>通り「{}」はない</translation>
  </message>
  <message>
   <location filename="../../ui/document/document.cpp" />
   <source>the project changed while this was being entered</source>
   <translation>入力中にプロジェクトが変更された</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Dashpot closed unexpectedly. An untitled project was autosaved at %1.</source>
   <translation>Dashpot は前回、正常に終了しなかった。無題のプロジェクトが %1 時点の状態で残っている。</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>Dashpot closed unexpectedly. The unsaved changes to %1 were autosaved at %2.

The file itself is not changed until you save.</source>
   <translation>Dashpot は前回、正常に終了しなかった。%1 の未保存の変更が %2 時点の状態で残っている。

保存するまで、ファイル自体は変更されない。</translation>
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
   <translation>%1 は、ここで開いた後または保存した後に、他のプログラムによって変更されている。上書きするとその変更は失われる。</translation>
  </message>
  <message>
   <location filename="../../ui/document/file_questions.cpp" />
   <source>The file has changed on disk</source>
   <translation>ファイルが変更されている</translation>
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
   <translation>プロジェクトを開けなかった</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>Unsaved changes</source>
   <translation>未保存の変更</translation>
  </message>
  <message>
   <location filename="../../ui/document/project_files.cpp" />
   <source>This project has unsaved changes. Save them?</source>
   <translation>このプロジェクトには未保存の変更がある。保存するか。</translation>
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
   <translation>プロジェクトを保存できなかった</translation>
  </message>
  <message>
   <location filename="../../ui/document/recovery_copy.cpp" />
   <source>the folder cannot be written, or the disk is full</source>
   <translation>フォルダーに書き込めないか、ディスクの容量が不足している</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>by story</source>
   <translation>層ごと</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>Change of the upper bound</source>
   <translation>上限値の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>The type of device that the optimiser places and sizes. Every type except the viscous damper is designed by time-history analysis.</source>
   <translation>最適化で配置と容量を決めるダンパーの種類。粘性ダンパー以外は時刻歴応答解析で設計する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>Device type</source>
   <translation>ダンパーの種類</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>The optimiser holds this constant while it changes the size.</source>
   <translation>最適化で容量を変える間、この値は保たれる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>rigid</source>
   <translation>剛</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>not used</source>
   <translation>使用しない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>On top of story</source>
   <translation>設置層（上の床）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>The tuned mass is mounted on the floor above this story.</source>
   <translation>TMD はこの層の上の床に設置する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>roof</source>
   <translation>頂部</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>The upper bound (%1) was removed because it does not apply to this device.</source>
   <translation>上限値（%1）はこのダンパーには適用できないため外した。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/device_choice_form.cpp" />
   <source>The previous upper bound for this device was restored.</source>
   <translation>このダンパーの以前の上限値を戻した。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Earthquakes of the level</source>
   <translation>このレベルの地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Tick the earthquakes under which this level's limits must be satisfied.</source>
   <translation>このレベルの制限値を満たすべき地震動にチェックを付ける。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Add performance level</source>
   <translation>性能レベルを追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Code preset</source>
   <translation>基準プリセット</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Fills in the levels, statistic, property bounds and margins, which stay editable, and adds a checklist. Choose it again to include earthquakes added since.</source>
   <translation>レベル、評価値、特性値の上下限、余裕度を設定し（後で編集できる）、チェックリストを加える。後から追加した地震動を取り込むには選び直す。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>None</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>The preset was not applied</source>
   <translation>プリセットは適用されなかった</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Performance levels</source>
   <translation>性能レベル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>One layout must satisfy all levels. The limits below and the response figure are those of the selected level. Double-click a level to rename it.</source>
   <translation>一つの配置がすべてのレベルを満たす必要がある。下の制限値と応答図は選択中のレベルのものである。ダブルクリックで名前を変更する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Remove performance level</source>
   <translation>性能レベルを削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Name and earthquakes of the level</source>
   <translation>レベルの名前と地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Level scale factor</source>
   <translation>レベルの倍率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Multiplies all earthquakes of this level, in addition to their own scale factors. One record can thus serve two levels.</source>
   <translation>このレベルのすべての地震動に、各地震動の倍率に重ねて乗じる。一つの記録を二つのレベルに使える。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>%1 earthquakes…</source>
   <translation>地震動 %1 件…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Earthquakes</source>
   <translation>地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>The level was not added</source>
   <translation>レベルは追加されなかった</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Performance level</source>
   <translation>性能レベル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Name</source>
   <translation>名前</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>&amp;Name</source>
   <translation>名前(&amp;N)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>&amp;Earthquakes</source>
   <translation>地震動(&amp;E)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/level_form.cpp" />
   <source>Edit performance level</source>
   <translation>性能レベルの編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Multiplies the damping coefficient, relief force and yield force of every added device. All limits must be satisfied at both the lower and the upper bound. Set both to 1 for nominal properties.</source>
   <translation>すべての付加ダンパーの減衰係数、リリーフ荷重、降伏荷重に乗じる。下限と上限の両方ですべての制限値を満たす必要がある。基準値のみとするには両方を 1 にする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Lower-bound factor</source>
   <translation>下限係数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Upper-bound factor</source>
   <translation>上限係数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Lower- and upper-bound device properties</source>
   <translation>ダンパー特性値の下限と上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Property bounds</source>
   <translation>特性値の上下限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Confidence</source>
   <translation>信頼度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>The percentage of independent suites of synthetic motions that must also pass, from 50 to 99. The verdict reports the extra size required. It needs a design spectrum among the earthquakes.</source>
   <translation>設計に用いていない模擬地震動群のうち、クライテリアを満たすべき割合（50～99%）。必要な容量の増分は判定欄に示す。地震動に設計用スペクトルが必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>enter a percentage from 50 to 99</source>
   <translation>50～99 の百分率を入力する</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>not required</source>
   <translation>指定なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Confidence under independent ground motions</source>
   <translation>設計に用いていない地震動に対する信頼度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Both orientations of each pair</source>
   <translation>2 成分を入れ替えた場合も検討</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Also analyse each pair of motions with its x and y components swapped.</source>
   <translation>各組の地震動について、x 成分と y 成分を入れ替えた場合も解析する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Accidental eccentricity</source>
   <translation>偶発偏心</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>Also analyse with the centres of mass displaced each way by this percentage of the plan dimension.</source>
   <translation>重心を平面寸法のこの割合だけ正負に移動した場合も解析する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/criteria/variation_form.cpp" />
   <source>enter a percentage from 0 to 25</source>
   <translation>0～25 の百分率を入力する</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Frame drawing</source>
   <translation>骨組の図</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Drag a support sideways. Up and Down select a node, and Left and Right move it, in smaller steps with Shift.</source>
   <translation>支点を左右にドラッグする。↑↓で節点を選び、←→で移動する。Shift 併用で細かく動く。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Move a node</source>
   <translation>節点の移動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_canvas.cpp" />
   <source>Node %1 is at x = %2.</source>
   <translation>節点 %1 の位置は x = %2 である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Start node</source>
   <translation>始端節点</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>End node</source>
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
   <translation>先に節点を2つ追加すること</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The offset variable that moves this coordinate, with a minus sign for the opposite direction. Blank: none.</source>
   <translation>この座標を動かすオフセット変数。逆向きにはマイナス記号を付ける。空欄はなし。</translation>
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
   <source>Positive to the right. If it follows a variable, an entry sets that variable.</source>
   <translation>右向きが正。変数に連動する場合、入力するとその変数が変わる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Positive upward. If it follows a variable, an entry sets that variable.</source>
   <translation>上向きが正。変数に連動する場合、入力するとその変数が変わる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Support</source>
   <translation>支点</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>A roller is free in x and restrained in y, against uplift too.</source>
   <translation>ローラーは x 方向に自由で、y 方向は上下とも拘束される。</translation>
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
   <source>The nodal mass acts in x and in y. Members are massless.</source>
   <translation>x、y 両方向に作用する。部材自体は質量を持たない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>x variable</source>
   <translation>x の連動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>y variable</source>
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
   <source>A bar is pin-ended. A beam also carries bending, is rigidly connected, and requires a moment of inertia.</source>
   <translation>棒材は両端ピンである。梁材は曲げも負担する剛接合で、先に断面二次モーメントが必要である。</translation>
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
   <source>Moment of inertia</source>
   <translation>断面二次 I</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The second moment of area, I. It is not used for a bar.</source>
   <translation>断面二次モーメント I。棒材では使わない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Modulus</source>
   <translation>ヤング係数</translation>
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
   <source>The damping coefficient along the line between the damper's nodes.</source>
   <translation>ダンパーの両端節点を結ぶ方向の減衰係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Role</source>
   <translation>区分</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>An existing damper always acts. An added damper acts only in the case with added dampers, and is a candidate in the minimum-damping design.</source>
   <translation>既存のダンパーは常に作用する。付加ダンパーは「付加ダンパーあり」の場合のみ作用し、最小減衰設計の対象になる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Existing</source>
   <translation>既存</translation>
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
   <source>An offset variable moves the nodes assigned to it. An area variable sizes the members assigned to it.</source>
   <translation>オフセットは連動する節点を動かす。断面積は、それを指定した部材の断面を決める。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Offset</source>
   <translation>オフセット</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Nodes and members refer to it by this name.</source>
   <translation>節点と部材は、この名前で変数を参照する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Value</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The value in this design. It may lie outside the bounds.</source>
   <translation>この設計での値。上下限の範囲外でもよい。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The minimum value that the optimiser may choose.</source>
   <translation>最適化で選べる最小値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The maximum value that the optimiser may choose.</source>
   <translation>最適化で選べる最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>Rigid base</source>
   <translation>剛な支持構造</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_lists.cpp" />
   <source>The value in the reference model that this design is compared with. Blank: the same value.</source>
   <translation>比較対象のモデルでの値。空欄は同じ値である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Add</source>
   <translation>追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Adds a row at the end.</source>
   <translation>末尾に行を追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Remove</source>
   <translation>削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>Removes the selected rows. Removing a node also removes its members and dampers.</source>
   <translation>選択した行を削除する。節点を削除すると、接続する部材とダンパーも削除される。</translation>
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
   <translation>削除する行を選択すること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>the clipboard has more rows than a frame may have</source>
   <translation>クリップボードの行数が骨組の上限を超えている</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_sheet.cpp" />
   <source>the clipboard has more columns than remain to the right of this cell</source>
   <translation>クリップボードの列数が、ここから右の列数を超えている</translation>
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
   <comment>of a plane frame</comment>
   <translation>スパン数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The number of bays. A flexible base supports only one.</source>
   <translation>スパンの数。柔な支持構造では1スパンである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Span</source>
   <translation>スパン長</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The distance between column centrelines.</source>
   <translation>柱心間の距離。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Story height</source>
   <translation>階高</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The floor-to-floor height.</source>
   <translation>床から床までの高さ。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Mass per floor</source>
   <translation>各階の質量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The mass tributary to this frame at one floor.</source>
   <translation>この骨組が1つの床で負担する全質量。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Young's modulus of every member.</source>
   <translation>全部材のヤング係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The cross-sectional area.</source>
   <translation>断面積。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The second moment of area, for bending in the plane of the frame.</source>
   <translation>骨組の面内曲げに対する断面二次モーメント。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Column area</source>
   <translation>柱の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Column moment of inertia</source>
   <translation>柱の断面二次モーメント</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Beam area</source>
   <translation>梁の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Beam moment of inertia</source>
   <translation>梁の断面二次モーメント</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base height</source>
   <translation>支持構造の高さ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The height from the supports to the base beam.</source>
   <translation>支点から基礎梁までの高さ。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Mass of the base beam</source>
   <translation>基礎梁の質量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Half of it is lumped at each end.</source>
   <translation>両端に半分ずつ配置する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base beam area</source>
   <translation>基礎梁の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base beam moment of inertia</source>
   <translation>基礎梁の断面二次モーメント</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Outer bar area</source>
   <translation>外側の棒材の断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>The area of the two bars that lean inward. The bounds on the other bars are scaled to it.</source>
   <translation>内側に傾いた2本の棒材の値。他の棒材の上下限はこれに比例する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>Base</source>
   <translation>支持構造</translation>
  </message>
  <message>
   <location filename="../../ui/editors/frame/frame_template_dialog.cpp" />
   <source>A flexible base is a heavy beam on a truss, which can be tuned to rock against the frame's sway.</source>
   <translation>柔な支持構造はトラス上の重い梁で、骨組の水平変形と逆向きにロッキングするよう調整できる。</translation>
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
   <location filename="../../ui/editors/goal_edits.cpp" />
   <source>a performance level requires an earthquake: add a record or a spectrum first</source>
   <translation>性能レベルには地震動が必要である。先に記録またはスペクトルを追加する</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_edits.cpp" />
   <source>the only performance level cannot be removed</source>
   <translation>唯一の性能レベルは削除できない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Impulse velocity</source>
   <translation>入力速度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>V: the change of ground velocity at each of the two impulses.</source>
   <translation>V: 各インパルスによる地動速度の変化量。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Target drift</source>
   <translation>目標層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The first stage adds dampers until every story is within this drift.</source>
   <translation>第1段階では、全層がこの層間変位に収まるまでダンパーを追加する。</translation>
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
   <source>The damping coefficient that one step adds to one story.</source>
   <translation>1ステップで1つの層に追加する減衰係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Steps</source>
   <translation>ステップ数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The number of increments. The budget is this number times the increment.</source>
   <translation>増分の回数。総量は、これに増分を掛けた値である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Budget</source>
   <translation>総量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The total damping coefficient to distribute among the stories.</source>
   <translation>各層に配分する減衰係数の総和。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Mode</source>
   <translation>モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The mode at whose frequency the sum of drift amplitudes is minimised.</source>
   <translation>このモードの振動数における層間変位振幅の和を最小化する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>More criteria</source>
   <translation>クライテリアの詳細設定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Criteria</source>
   <translation>クライテリア</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>More</source>
   <translation>詳細</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Compare</source>
   <translation>比較</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Compare device types</source>
   <translation>ダンパーの種類を比較</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Design the building with each type of device for these criteria, and show the results in Compare.</source>
   <translation>このクライテリアに対して各種類のダンパーで設計し、結果を「比較」に示す。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Devices</source>
   <translation>ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>More device options</source>
   <translation>ダンパーの詳細設定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Design method</source>
   <translation>設計法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Design method…</source>
   <translation>設計法…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Time history</source>
   <translation>時刻歴応答解析</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The smallest devices that satisfy the criteria in nonlinear time-history analysis.</source>
   <translation>非線形時刻歴応答解析でクライテリアを満たす最小のダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Spectrum estimate</source>
   <translation>応答スペクトル法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>The minimum damping that satisfies the limit in response spectrum analysis.</source>
   <translation>応答スペクトル解析で制限値を満たす最小の減衰。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Distributes a damping budget step by step against a near-fault pulse.</source>
   <translation>断層近傍のパルスに対し、減衰係数の総量を逐次配分する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Transfer function</source>
   <translation>伝達関数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_panel.cpp" />
   <source>Distributes a damping budget to minimise the drift in one mode.</source>
   <translation>一つのモードで層間変位が最小となるように総量を配分する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Bound type</source>
   <translation>上限の種類</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Bound the added dampers of each story by their damping coefficient C, or by the story damping ratio C / (2 √(k m)).</source>
   <translation>各層の付加ダンパーの上限を、減衰係数 C または層の減衰定数 C / (2 √(k m)) で与える。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Max. C per story</source>
   <translation>各層の C の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Max. damping ratio</source>
   <translation>減衰定数の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Max. damping coefficient per story</source>
   <translation>各層の減衰係数の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The maximum damping coefficient that may be added to one story or, in a plan model, to one frame line of a story.</source>
   <translation>一つの層（立体モデルでは一つの層の一つの通り）に付加できる減衰係数の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>no bound</source>
   <translation>上限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Max. story damping ratio</source>
   <translation>層の減衰定数の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The maximum damping that may be added to one story, as C / (2 √(k m)). The modal damping ratios increase by much less.</source>
   <translation>一つの層に付加できる減衰の上限を C / (2 √(k m)) で表したもの。モード減衰定数の増加はこれよりはるかに小さい。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Max. C per bay</source>
   <translation>各構面の C の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Max. %1</source>
   <translation>%1の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The maximum size that may be added to one story or, in a plan model, to one frame line of a story.</source>
   <translation>一つの層（立体モデルでは一つの層の一つの通り）に付加できる容量の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Objective</source>
   <translation>目的関数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>What the optimiser minimises. Only force and cost can be compared between device types.</source>
   <translation>最適化で最小にする量。ダンパーの種類の間で比較できるのは荷重とコストだけである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Minimum total size</source>
   <translation>総容量を最小化</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Minimum total peak force</source>
   <translation>最大荷重の総和を最小化</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Minimum cost</source>
   <translation>コストを最小化</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Objective: size, force or cost</source>
   <translation>目的関数：容量、荷重、コスト</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The cost of each bay with a device is: cost per bay + coefficient × (peak force in kN)^exponent, in your own currency. The default is an unverified fit for viscous dampers in US dollars: enter your own prices.</source>
   <translation>ダンパーを設ける各構面のコストは、構面あたりのコスト + 係数 × (最大荷重 kN)^指数 である（通貨は任意）。既定値は粘性ダンパーに対する米ドル建ての未確認の近似式であるため、実際の価格を入力する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Cost model</source>
   <translation>コストモデル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Cost per bay</source>
   <translation>構面あたりのコスト</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Cost coefficient</source>
   <translation>コストの係数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Cost exponent</source>
   <translation>コストの指数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Existing dampers</source>
   <translation>既存ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>A layout that is already installed in the building. It is retained, and is not counted in the objective.</source>
   <translation>建物に設置済みの配置。そのまま残し、目的関数には含めない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Bay width</source>
   <translation>スパン</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>The width of the bays that take devices. A device adds its force × story height / bay width to the axial force of the columns below it.</source>
   <translation>ダンパーを設置する構面のスパン。ダンパー力 × 階高 / スパンが、その下の柱の軸力に加わる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/goal_scope_form.cpp" />
   <source>Bay width, for the column force</source>
   <translation>スパン（柱の付加軸力の算定用）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Edit…</source>
   <translation>編集…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Change the selected earthquake, or process and scale the selected records.</source>
   <translation>選択した地震動を変更するか、選択した観測波の波形処理と基準化を行う。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Remove the selected earthquakes from the project.</source>
   <translation>選択した地震動をプロジェクトから削除する。</translation>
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
   <source>The criteria must be satisfied under the ticked earthquakes. Drop record or spectrum files on the window to add them.</source>
   <translation>チェックした地震動に対してクライテリアを満たす必要がある。観測波やスペクトルのファイルは、ウィンドウにドロップして追加できる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Scale earthquake</source>
   <translation>地震動の倍率変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Add an earthquake</source>
   <translation>地震動の追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Add recorded earthquakes, a spectrum from a file, or a design code's spectrum.</source>
   <translation>観測波、ファイルのスペクトル、または設計基準のスペクトルを追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Records or spectra from &amp;files…</source>
   <translation>ファイルから観測波・スペクトル(&amp;F)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>A &amp;suite from a folder…</source>
   <translation>フォルダーから地震動群(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>A spectrum or record from the &amp;clipboard…</source>
   <translation>クリップボードからスペクトル・観測波(&amp;C)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>&amp;Notification waves (Japan)…</source>
   <translation>告示波(&amp;N)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>&amp;Double impulse…</source>
   <translation>ダブルインパルス(&amp;D)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Tools</source>
   <translation>ツール</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Earthquake tools</source>
   <translation>地震動のツール</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Scale or select a suite of records, duplicate an earthquake, or make a pair.</source>
   <translation>地震動群の倍率調整や選定、地震動の複製、2 方向の組の作成を行う。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>&amp;Scale or select a suite…</source>
   <translation>地震動群の倍率調整・選定(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>&amp;Duplicate</source>
   <translation>複製(&amp;D)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>various</source>
   <translation>複数の値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Additional factor</source>
   <translation>追加倍率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Split the &amp;pair</source>
   <translation>組を解除(&amp;P)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>&amp;Pair two records as x and y</source>
   <translation>2 波を x・y 方向の組にする(&amp;P)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Change design earthquakes</source>
   <translation>設計用地震動の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Duplicate earthquake</source>
   <translation>地震動の複製</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Split pair</source>
   <translation>組の解除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Pair records</source>
   <translation>組の作成</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>"%1" is a vertical component, and a pair needs two horizontal ones</source>
   <translation>「%1」は上下動成分である。組には水平 2 成分が必要である</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazard_panel.cpp" />
   <source>Remove earthquake</source>
   <translation>地震動の削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>The name of this earthquake in figures, in reports and on the command line.</source>
   <translation>図・計算書・コマンドラインでのこの地震動の呼び名。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>Spectral matching</source>
   <translation>スペクトル適合</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>Also adjusts the Fourier amplitudes until the spectrum fits the target over these periods. The record keeps its phases.</source>
   <translation>この周期範囲でスペクトルが目標に適合するまで、フーリエ振幅も調整する。位相は観測波のままである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>Code's own, otherwise JRA</source>
   <translation>各基準の式（なければ道路橋示方書）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>Damping correction</source>
   <translation>減衰補正</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_fields.cpp" />
   <source>The rule that converts the 5%-damped spectrum to the building's damping in response spectrum analysis. Time-history analysis does not use it.</source>
   <translation>応答スペクトル法で、h = 5% のスペクトルを建物の減衰定数に換算する式。時刻歴応答解析では使わない。</translation>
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
   <source>Other records</source>
   <translation>その他</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Mean of %1 records</source>
   <translation>観測波%1波の平均</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>PGA %1 m/s² (%2 g, %3 gal), PGV %4, duration %5 s.
%6; %7.</source>
   <translation>PGA %1 m/s²（%2 g、%3 gal）、PGV %4、継続時間 %5 s。
%6。%7。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>After matching: %1.</source>
   <translation>適合後: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Over this period range the mean is %1% to %2% of the target.</source>
   <translation>この周期範囲で、平均は目標の %1%〜%2% である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Over this period range Sa is %1% to %2% of the target.</source>
   <translation>この周期範囲で、Sa は目標の %1%〜%2% である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_figures.cpp" />
   <source>Time</source>
   <translation>時間</translation>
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
   <location filename="../../ui/editors/hazards/hazard_preview.cpp" />
   <source>There is no spectrum to show.</source>
   <translation>表示するスペクトルがない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_preview.cpp" />
   <source>Hover here to read the other warnings.</source>
   <translation>ここにポインターを置くと他の警告を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>pair</source>
   <translation>2 方向</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>processed</source>
   <translation>処理済み</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>PGA %1</source>
   <translation>PGA %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>PGV %1</source>
   <translation>PGV %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>matched</source>
   <translation>適合済み</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>%1: total scale factor %2</source>
   <translation>%1: 総倍率 %2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/hazard_row.cpp" />
   <source>Scaled to %1</source>
   <translation>%1 に合わせて倍率調整</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Suite of %1 records</source>
   <translation>地震動群（%1波）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Record</source>
   <translation>観測波</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Process records</source>
   <translation>観測波の処理</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Show</source>
   <translation>表示</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The record whose settings and waveform are shown. A change applies to all.</source>
   <translation>設定と波形を表示する記録。変更はすべての記録に適用される。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Processing</source>
   <translation>波形処理</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Start time</source>
   <translation>開始時刻</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The time in the file at which the record is to start.</source>
   <translation>記録の始点とする、ファイル内の時刻。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>start of record</source>
   <translation>先頭</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>End time</source>
   <translation>終了時刻</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The time in the file at which the record is to end.</source>
   <translation>記録の終点とする、ファイル内の時刻。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>end of record</source>
   <translation>末尾</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>No correction</source>
   <translation>補正しない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Remove the mean</source>
   <translation>平均値を除去</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Remove a linear trend</source>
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
   <source>A least-squares polynomial that is subtracted from the acceleration.</source>
   <translation>最小二乗法で求めた多項式を加速度から差し引く。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>High-pass corner</source>
   <translation>ハイパス</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Lower frequencies are filtered out. Keep the corner well below the building's fundamental frequency.</source>
   <translation>これより低い振動数を除去する。建物の1次固有振動数より十分低くすること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>no filter</source>
   <translation>フィルターなし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Low-pass corner</source>
   <translation>ローパス</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Higher frequencies are filtered out.</source>
   <translation>これより高い振動数を除去する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>None (as recorded)</source>
   <translation>なし（原波）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Specified PGA</source>
   <translation>PGA を指定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>PGV of 25 cm/s</source>
   <translation>PGV 25 cm/s</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>PGV of 50 cm/s</source>
   <translation>PGV 50 cm/s</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Specified PGV</source>
   <translation>PGV を指定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Target response spectrum</source>
   <translation>目標スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Scale to</source>
   <translation>基準化</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The intensity that each record is scaled to, after processing.</source>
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
   <source>Min. period</source>
   <translation>周期の下限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The shortest period of the fit, often 0.2 times the fundamental period.</source>
   <translation>適合させる最短の周期。建物の1次固有周期の 0.2 倍がよく使われる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>Max. period</source>
   <translation>周期の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/processing_dialog.cpp" />
   <source>The longest period of the fit, often 1.5 to 2 times the fundamental period.</source>
   <translation>適合させる最長の周期。建物の1次固有周期の 1.5〜2 倍がよく使われる。</translation>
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
   <source>The spectrum that the records are plotted against, and may be scaled to.</source>
   <translation>記録と重ねて表示し、基準化の目標にもできるスペクトル。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>New earthquake</source>
   <translation>新しい地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>The change of ground velocity at each of the two impulses.</source>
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
   <source>Two opposite impulses represent a near-fault pulse. The second acts at the critical instant for the building.</source>
   <translation>逆向きの2つのインパルスで断層近傍のパルスを表す。第2インパルスは、建物にとって極限的タイミングで作用する。</translation>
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
   <source>The number of accelerograms that are fitted to the spectrum.</source>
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
   <translation>ランダム位相を決める。同じシードからは常に同じ地震動が得られる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Envelope</source>
   <translation>包絡関数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>The standard envelope is constant until 5/8 of the duration. The Jennings envelope, for notification waves, rises until 2.5 s and is constant until 17.5 s in a 60 s motion, or 5 s and 35 s in a 120 s motion.</source>
   <translation>標準の包絡関数は継続時間の 5/8 まで一定である。告示波に用いる Jennings 型は、60 s では立上り 2.5 s・主要動 17.5 s まで、120 s では 5 s・35 s までである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Standard</source>
   <translation>標準</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Jennings (notification waves)</source>
   <translation>Jennings 型（告示波）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Min. fitted period</source>
   <translation>適合周期の下限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>The shortest period at which the motions match the spectrum.</source>
   <translation>地震動をスペクトルに適合させる最短の周期。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>about 0.1 s</source>
   <translation>約 0.1 s</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Max. fitted period</source>
   <translation>適合周期の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>The longest period at which the motions match the spectrum. It should be at least 1.5 to 2 times the fundamental period.</source>
   <translation>地震動をスペクトルに適合させる最長の周期。建物の1次固有周期の 1.5～2 倍以上とする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>up to 5 s</source>
   <translation>5 s まで</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Each ticked record supplies its unprocessed Fourier phases to one of the motions. The other motions have random phases.</source>
   <translation>チェックした観測波ごとに、そのフーリエ位相（読込み時のもの）を 1 波に用いる。ほかは乱数位相である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Phases</source>
   <translation>位相</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Random. Import records to use their phases.</source>
   <translation>乱数位相。観測位相を用いるには観測波を読み込む。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Recorded phases</source>
   <translation>観測位相</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>code default</source>
   <translation>基準の値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/spectrum_dialog.cpp" />
   <source>Notification waves</source>
   <translation>告示波</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Scale a suite of records</source>
   <translation>地震動群の倍率調整</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Selection</source>
   <translation>選定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>there are no scaled records yet</source>
   <translation>倍率を調整した観測波がまだない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Scale suite</source>
   <translation>地震動群の倍率調整</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Add a code spectrum or import a spectrum first. It is the target that the records are scaled to.</source>
   <translation>先に基準スペクトルを追加するか、スペクトルを読み込むこと。これが観測波を合わせる目標となる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Choose a folder of records.</source>
   <translation>観測波のフォルダーを選ぶこと。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>The folder has no usable record. %1. A file that needs a unit or a time step must be imported first.</source>
   <translation>フォルダーに使える観測波がない。%1。単位や時間刻みの指定が必要なファイルは先に読み込むこと。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Skipped %1</source>
   <translation>除外: %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>The suite becomes the earthquakes of the levels that use this spectrum.</source>
   <translation>この地震動群が、このスペクトルを用いるレベルの地震動となる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Mean spectrum, 0.2T to 2T</source>
   <translation>平均スペクトル、0.2T～2T</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Rule</source>
   <translation>規定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Fills in the fields below from the fundamental period, T. The rules were not checked against the printed standards.</source>
   <translation>建物の1次固有周期 T から下の欄を設定する。各規定は規準の原文とは照合していない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>it must be greater than 0</source>
   <translation>0 より大きくなければならない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>The shortest period at which the suite is compared with the target.</source>
   <translation>目標と比較する最短の周期。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>The longest period at which the suite is compared with the target.</source>
   <translation>目標と比較する最長の周期。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Min. mean / target</source>
   <translation>平均／目標の下限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>The mean spectrum must reach this percentage of the target at every period.</source>
   <translation>平均スペクトルは、すべての周期で目標のこの割合以上でなければならない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>From a folder…</source>
   <translation>フォルダーから…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Take the candidates from the record files in a folder.</source>
   <translation>フォルダー内の観測波ファイルを候補とする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Records to select</source>
   <translation>選定する波数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>The number of records to select: those whose spectral shapes best match the target.</source>
   <translation>選定する観測波の数。スペクトル形状が目標に近いものから選ぶ。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>all</source>
   <translation>すべて</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Candidates: %1</source>
   <translation>候補: %1 波</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Min. scale factor</source>
   <translation>倍率の下限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>A record that needs a smaller total factor is not selected.</source>
   <translation>総倍率がこれより小さくなる観測波は選ばない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Max. scale factor</source>
   <translation>倍率の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>A record that needs a larger total factor is not selected.</source>
   <translation>総倍率がこれより大きくなる観測波は選ばない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Folder of records</source>
   <translation>観測波のフォルダー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_dialog.cpp" />
   <source>Reading the folder…</source>
   <translation>フォルダーを読み込み中…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_figures.cpp" />
   <source>Records</source>
   <translation>観測波</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_figures.cpp" />
   <source>%1% of the target</source>
   <translation>目標の %1%</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_figures.cpp" />
   <source>Target</source>
   <translation>目標</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_figures.cpp" />
   <source>Mean</source>
   <translation>平均値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/hazards/suite_figures.cpp" />
   <source>Synthetic motions</source>
   <translation>模擬地震動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>Drag a circled break point to reshape the backbone. With the keyboard, Space selects the next break point and the arrow keys move it.</source>
   <translation>丸印の折れ点をドラッグして骨格曲線を変更する。キーボードでは Space で次の折れ点を選び、矢印キーで動かす。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>Peak</source>
   <translation>最大値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>Residual</source>
   <translation>残留耐力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>%1 %2 at %3</source>
   <translation>%1 %2（%3）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>Cyclic loop</source>
   <translation>履歴ループ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>There is no frame here.</source>
   <translation>ここには架構がない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>Cyclic loop: %1</source>
   <translation>履歴ループ: %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/backbone_editor.cpp" />
   <source>elastic</source>
   <translation>弾性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/story_law_panel.cpp" />
   <source>Reshape the backbone</source>
   <translation>骨格曲線の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/story_law_panel.cpp" />
   <source>Backbone</source>
   <translation>骨格曲線</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/story_law_panel.cpp" />
   <source>Backbone of story %1</source>
   <translation>第%1層の骨格曲線</translation>
  </message>
  <message>
   <location filename="../../ui/editors/law/story_law_panel.cpp" />
   <source>Backbone of story %1, line %2</source>
   <translation>第%1層 %2 通りの骨格曲線</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>of the unretrofitted response</source>
   <translation>（補強前の応答に対して）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>The level whose limit and responses are shown.</source>
   <translation>制限値と応答を表示するレベル。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limited quantity</source>
   <translation>制限する応答量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Displacement is measured from the ground and drift from the floor below. The drift ratio is the drift divided by the story height.</source>
   <translation>変位は地盤から、層間変位は直下の床から測る。層間変形角は層間変位を階高で除した値である。</translation>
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
   <source>The limit for all stories, such as 1/150 or 0.5%. The story table sets a limit per story.</source>
   <translation>全層に共通の制限値（1/150、0.5% など）。層ごとの値は層の表で設定する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit slider</source>
   <translation>制限値のスライダー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Drag to the left for a stricter limit.</source>
   <translation>左へドラッグすると制限が厳しくなる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit type</source>
   <translation>制限値の種類</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit each story to a percentage of its own response without any added or existing device.</source>
   <translation>各層の応答を、付加ダンパーも既存ダンパーもないときのその層の応答に対する割合で制限する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>% of the unretrofitted response</source>
   <translation>補強前の応答に対する割合</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>% of the response without devices</source>
   <translation>ダンパーなしの応答に対する割合</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit as % of the unretrofitted response</source>
   <translation>補強前の応答に対する割合で制限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Statistic</source>
   <translation>評価値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Whether the limits must be satisfied under every ground motion, or by the mean of the peak responses. Use the mean only for motions of the same intensity.</source>
   <translation>制限値をすべての地震動で満たすか、最大応答の平均値で満たすかを選ぶ。平均値は同じ強さの地震動にのみ用いること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Maximum of %1 ground motions</source>
   <translation>地震動 %1 波の最大値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Maximum</source>
   <translation>最大値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Mean of %1 ground motions</source>
   <translation>地震動 %1 波の平均値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>The limit in every story, checked in time history. Clear the field to remove it.</source>
   <translation>各層の制限値。時刻歴応答解析で検定する。空欄にすると削除される。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>Limit: %1</source>
   <translation>制限値：%1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/limit_form.cpp" />
   <source>no limit</source>
   <translation>制限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Convert to a plan model</source>
   <translation>立体モデルに変換</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>The current stick model becomes the X direction. The frames are placed on the four edges and proportioned to give these eccentricities, unless you enter a lower torsional stiffness. The mass of each floor is uniformly distributed. Eccentricity is measured from the centre of mass to the centre of rigidity.</source>
   <translation>現在の質点系モデルを X 方向とする。架構は、この偏心距離となるように外周の 4 辺に配分する（より小さいねじり剛性を入力した場合を除く）。各床の質量は一様に分布するものとする。偏心距離は重心から剛心までの距離である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Plan size along X</source>
   <translation>X 方向の平面寸法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Plan size along Y</source>
   <translation>Y 方向の平面寸法</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Stiffness K1 in Y</source>
   <translation>Y 方向の剛性 K1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Yield force in Y</source>
   <translation>Y 方向の降伏耐力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Eccentricity along X</source>
   <translation>X 方向の偏心距離</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Eccentricity along Y</source>
   <translation>Y 方向の偏心距離</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Torsional stiffness</source>
   <translation>ねじり剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>The distance between the edge frames.</source>
   <translation>外周架構の間の距離。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>All stories</source>
   <translation>全層</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>As a percentage of each story's value in X.</source>
   <translation>各層の X 方向の値に対する百分率である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>Story %1</source>
   <translation>第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/conversion_dialog.cpp" />
   <source>edge frames</source>
   <translation>外周架構</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Plan view</source>
   <translation>平面図</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Drag a frame line to move it in every story, or the centre of mass (CM) to move it in the selected stories. The arrow keys move the selected line.</source>
   <translation>通りをドラッグすると全層で移動し、重心をドラッグすると選択中の層で移動する。矢印キーで選択中の通りを動かせる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Move a frame line</source>
   <translation>通りの移動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Line %1 at %2</source>
   <translation>%1 通りの位置 %2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Move the centre of mass</source>
   <translation>重心の移動</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Centre of mass at x = %1, y = %2</source>
   <translation>重心 x = %1、y = %2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_canvas.cpp" />
   <source>Frame lines and floors…</source>
   <translation>通りと床…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Frame lines and floors</source>
   <translation>通りと床</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Position</source>
   <translation>位置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Add a line along X</source>
   <translation>X 方向の通りを追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Add a line along Y</source>
   <translation>Y 方向の通りを追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>A new line has no frame until you enter its stiffness in the story table. Drift limits apply to every line, so keep lines on the building's edges. Removing a line removes its frames and devices.</source>
   <translation>新しい通りは、層の表で剛性を入力するまで架構を持たない。層間変形の制限値はすべての通りに適用されるため、建物の外周には通りを置くこと。通りを削除すると、その架構とダンパーも削除される。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Frame lines</source>
   <translation>通り</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Floors</source>
   <translation>床</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Name of line %1</source>
   <translation>%1 通りの名前</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Along X, at y =</source>
   <translation>X 方向、y =</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Along Y, at x =</source>
   <translation>Y 方向、x =</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Remove line %1</source>
   <translation>%1 通りを削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Centre of mass x</source>
   <translation>重心 x</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Centre of mass y</source>
   <translation>重心 y</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Rotary inertia</source>
   <translation>回転慣性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Convert to a p&amp;lan model…</source>
   <translation>立体モデルに変換(&amp;L)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_dialog.cpp" />
   <source>Frame li&amp;nes and floors…</source>
   <translation>通りと床(&amp;N)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Frame line</source>
   <translation>通り</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>The line that the elevation, the story table and the backbone show.</source>
   <translation>軸組図、層の表、骨格曲線に表示する通りである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Drag to rotate the building, and click a bay. Keys: Left and Right rotate it, Up and Down choose a story, Page Up and Page Down choose a line, and Space acts on that bay.</source>
   <translation>ドラッグで建物を回転し、クリックで構面を選ぶ。キー操作: ←→で回転、↑↓で層、Page Up と Page Down で通りを選び、Space でその構面を操作する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>View</source>
   <translation>表示</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>3D</source>
   <translation>立体</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Elevation</source>
   <comment>a drawing</comment>
   <translation>軸組図</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Action of a click on a bay</source>
   <translation>構面をクリックしたときの動作</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Click selects</source>
   <translation>クリックで選択</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Click locks</source>
   <translation>クリックで設置不可</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Click adds a device</source>
   <translation>クリックでダンパー追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Unlock a bay</source>
   <translation>設置不可の解除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Lock a bay</source>
   <translation>構面を設置不可に</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>This bay is locked against devices.</source>
   <translation>この構面はダンパー設置不可である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Add a device</source>
   <translation>ダンパーの追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/plan/plan_views.cpp" />
   <source>Plan</source>
   <translation>平面</translation>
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
   <source>Adds a copy of the current row for editing.</source>
   <translation>現在の行を複製し、編集用に追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Remove model</source>
   <translation>型式を削除</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Removes the selected rows.</source>
   <translation>選択した行を削除する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Generic catalogue</source>
   <translation>汎用カタログ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Replaces the catalogue with generic devices that belong to no manufacturer.</source>
   <translation>カタログを、特定のメーカーによらない汎用の製品に置き換える。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Import catalogue…</source>
   <translation>カタログを読み込む…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Replaces the catalogue by a CSV or .xlsx table with the headings model, c, exponent, max_force, max_stroke and price, and optionally max_velocity, type and that type's keys. Its numbers are in N, m and s, unless a heading gives a unit, as in “max_force (kN)”.</source>
   <translation>見出しが model、c、exponent、max_force、max_stroke、price（任意で max_velocity、type とその種類のキー）の CSV または .xlsx の表でカタログを置き換える。「max_force (kN)」のように見出しに単位がなければ、数値の単位は N、m、s である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Import catalogue</source>
   <translation>カタログの読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_editor.cpp" />
   <source>Tables (*.csv *.txt *.tsv *.xlsx *.xls);;All files (*)</source>
   <translation>表 (*.csv *.txt *.tsv *.xlsx *.xls);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The model designation of the device.</source>
   <translation>ダンパーの型式名。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The damping coefficient of one device along its axis: force = C × velocity^α.</source>
   <translation>1台あたりの軸方向の減衰係数。減衰力 = C × 速度^α。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The velocity exponent, from 0.1 to 2. It is 1 for a linear device.</source>
   <translation>速度指数（0.1〜2）。線形の製品は 1 である。</translation>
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
   <source>The rated stroke, in each direction from mid-stroke.</source>
   <translation>定格ストローク（中立位置からの片振幅）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The rated velocity. If blank, it is the velocity at the rated force, shown in grey.</source>
   <translation>定格速度。空欄では定格減衰力での速度とし、灰色で表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Price</source>
   <translation>価格</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The price of one device with its brace and installation, in any one currency.</source>
   <translation>支持部材と取付けを含む1台の価格。通貨は任意であるが統一すること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>The search excludes the models in grey, which are not of the type chosen in Design.</source>
   <translation>灰色の型式は、設計で選んだ種類と異なるため探索から除かれる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>choose a type from the list</source>
   <translation>一覧から種類を選ぶこと</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>tuned</source>
   <translation>同調</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Edit catalogue</source>
   <translation>カタログの編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/catalog_model.cpp" />
   <source>Row %1: “%2” was not accepted. %3.</source>
   <translation>%1行目: 「%2」は入力できない。%3。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>Mounting by story</source>
   <translation>層ごとの取付け</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>Brace angle</source>
   <translation>ブレースの角度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>Available bays</source>
   <translation>設置可能構面数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>Brace angle of story %1</source>
   <translation>第%1層のブレースの角度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>The angle of each device's axis from the horizontal.</source>
   <translation>各ダンパーの軸が水平となす角度である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>Available bays of story %1</source>
   <translation>第%1層の設置可能構面数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>The number of bays available for devices. In a plan model, per frame line.</source>
   <translation>ダンパーを設置できる構面の数である。立体モデルでは通りごとである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/mounting_dialog.cpp" />
   <source>no maximum</source>
   <translation>上限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The angle of each device's axis from the horizontal. The stroke is the drift times its cosine.</source>
   <translation>ダンパー軸が水平となす角度。ストロークは層間変位にその余弦を乗じた値である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The axial stiffness of one device's brace. Blank: the devices of a story share the brace stiffness set in Design, which may be rigid.</source>
   <translation>1台あたりの支持部材の軸剛性。空欄では、「設計」で設定した支持部材剛性（剛の場合を含む）を層内のダンパーで分担する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>as in Design</source>
   <translation>「設計」と同じ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The number of bays per story available for devices. In a plan model, per frame line.</source>
   <translation>各層でダンパーを設置できる構面の数である。立体モデルでは通りごとである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Devices per bay</source>
   <translation>1構面の台数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The number of devices that one available bay can hold.</source>
   <translation>設置可能な1構面に設置できる台数である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Min. devices per story</source>
   <translation>各層の最小台数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The minimum number of devices in every story that is not locked. In a plan model, per frame line.</source>
   <translation>設置不可でないすべての層に設ける最小の台数である。立体モデルでは通りごとである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>none</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Max. devices per story</source>
   <translation>各層の最大台数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The maximum number of devices in one story.</source>
   <translation>1つの層に設置できる台数の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Max. different models</source>
   <translation>最大型式数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>The maximum number of different models in the whole building.</source>
   <translation>建物全体で使う型式の種類数の上限。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Force margin</source>
   <translation>減衰力の余裕度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Velocity margin</source>
   <translation>速度の余裕度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Stroke margin</source>
   <translation>ストロークの余裕度</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Angle and bays by story…</source>
   <translation>層ごとの角度と構面数…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Mix models in a story</source>
   <translation>層内で型式を混用</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Allows devices of several models in one story.</source>
   <translation>1つの層に複数の型式を設置できるようにする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>In pairs</source>
   <translation>2台1組</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Each model is used in even numbers per story, so that it can be placed symmetrically.</source>
   <translation>対称に配置できるよう、各層の型式ごとの台数を偶数にする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Mix types and exponents in a story</source>
   <translation>層内で種類・速度指数を混用</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Allows devices of several types, or of several velocity exponents, in one story.</source>
   <translation>1つの層に、種類または速度指数の異なるダンパーを設置できるようにする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>Each device's peak demand, increased by this percentage, must be within its rating.</source>
   <translation>各ダンパーの最大応答値をこの割合だけ割り増した値が、定格以内でなければならない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/schedule/schedule_form.cpp" />
   <source>it must be a whole number of 1 or more</source>
   <translation>1 以上の整数を入力すること</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Add a story on the roof (Insert).</source>
   <translation>最上部に層を追加する（Insert）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Lock or unlock the story against dampers (L).</source>
   <translation>この層をダンパー設置不可にする、または解除する（L）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag the floor up or down to change the story height (H, Shift+H).</source>
   <translation>床を上下にドラッグして階高を変える（H、Shift+H）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag the end of the slab to change the floor mass (M, Shift+M).</source>
   <translation>スラブの端をドラッグして質量を変える（M、Shift+M）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag the column outward to increase the stiffness (K, Shift+K).</source>
   <translation>柱を外側へドラッグすると剛性が上がる（K、Shift+K）。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Drag sideways to size the device manually (Left, Right). Double-click to edit its type and other properties.</source>
   <translation>左右にドラッグしてダンパーの容量を変更する（←、→）。ダブルクリックで種類とその他の特性を編集する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Double-click to edit the foundation's sway and rocking springs.</source>
   <translation>ダブルクリックで基礎のスウェイ・ロッキングばねを編集する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Click or drag to select stories; Ctrl and Shift add to them (Up, Down). A drag then changes them together.</source>
   <translation>クリックまたはドラッグで層を選択し、Ctrl・Shift で追加する（↑、↓）。選択した層はドラッグでまとめて変更できる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Building drawing</source>
   <translation>建物の図</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Up and Down select stories; Left and Right size their dampers; M, K and H raise mass, stiffness and height, and lower them with Shift; L locks; Insert and Delete add and remove stories.</source>
   <translation>↑↓で層を選択、←→でダンパーの容量を変更。M、K、H で質量・剛性・階高を増やし、Shift 併用で減らす。L で設置不可、Insert と Delete で層の追加と削除。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Line %1</source>
   <translation>%1 通り</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Caution: tall building without bending</source>
   <translation>注意: 曲げ変形を考慮していない高層建物</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Bending: %1 of roof displacement</source>
   <translation>曲げ変形は頂部変位の %1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Sway-rocking base</source>
   <translation>スウェイ・ロッキング基礎</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>P-delta</source>
   <translation>P-Δ効果</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Click to draw the first story.</source>
   <translation>クリックして最初の層を作成する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_canvas.cpp" />
   <source>Draw heights to scale</source>
   <translation>階高を縮尺どおりに表示</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_drag.cpp" />
   <source>Story %1 is locked against dampers.</source>
   <translation>第%1層はダンパー設置不可である。</translation>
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
   <source>Previous optimum</source>
   <translation>前回の最適配置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Closest found</source>
   <translation>最も近い配置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Optimum</source>
   <translation>最適配置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Best so far</source>
   <translation>暫定の最良配置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stack/stack_overlay.cpp" />
   <source>Story %1 · %2</source>
   <translation>第%1層 · %2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Overall bending</source>
   <translation>全体曲げ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>A tall building also bends as a whole, and only the shear component of the story drift deforms the devices. The stiffness is divided between shear and bending so that the fundamental period is unchanged.</source>
   <translation>高層建物は全体曲げ変形も生じ、ダンパーは層間変形のうちせん断成分にのみ作用する。1次固有周期が変わらないように剛性を分離する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Define bending by</source>
   <translation>曲げの与え方</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>% of the roof displacement</source>
   <translation>頂部変位に占める割合</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Column areas and frame width</source>
   <translation>柱断面積と架構幅</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>None (shear only)</source>
   <translation>なし（せん断のみ）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Bending contribution</source>
   <translation>曲げ変形の割合</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>The percentage of the first-mode roof displacement that is due to bending. EI is then proportional to each story's shear stiffness.</source>
   <translation>1次モードの頂部変位のうち曲げ変形による割合。EI は各層のせん断剛性に比例させる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Young's modulus</source>
   <translation>ヤング係数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Young's modulus of the columns.</source>
   <translation>柱のヤング係数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Column area, bottom story</source>
   <translation>最下層の柱断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>The total area of all columns in the story.</source>
   <translation>その層の全柱の断面積の合計。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Column area, top story</source>
   <translation>最上層の柱断面積</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>The area varies linearly between the two.</source>
   <translation>断面積は両者の間で直線的に変化する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Frame width</source>
   <translation>架構幅</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>The distance between the outer column lines, in the direction of loading.</source>
   <translation>加力方向の外柱間の距離である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Column lines</source>
   <translation>柱列の数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>The column lines are equally spaced across that width, and of equal area.</source>
   <translation>架構幅に等間隔で並び、断面積は等しいものとする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Result</source>
   <translation>結果</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>Change overall bending</source>
   <translation>全体曲げの変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>%1 is required.</source>
   <translation>%1 が必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/bending_dialog.cpp" />
   <source>The fixed-base fundamental period remains %1, and bending contributes %2 of the roof displacement. Each story's K1 is multiplied by %3; its strengths are unchanged.</source>
   <translation>基礎固定時の1次固有周期は %1 のままで、曲げ変形は頂部変位の %2 となる。各層の K1 は %3 倍となり、耐力は変わらない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Inherent damping and P-delta</source>
   <translation>構造減衰と P-Δ 効果</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>it must be at least 0% and less than 100%</source>
   <translation>0% 以上 100% 未満で入力すること</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Gravity reduces each story's stiffness by g × (supported mass) / height. A drift ratio above 1/10 is then treated as collapse.</source>
   <translation>各層の剛性から g ×（支持質量）/ 階高 を差し引く。このとき層間変形角が 1/10 を超えると倒壊とする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>At modes</source>
   <translation>指定モード</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Gravity</source>
   <translation>鉛直荷重</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Change damping and P-delta</source>
   <translation>減衰と P-Δ 効果の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>First Rayleigh mode</source>
   <translation>レイリー減衰のモード 1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Second Rayleigh mode</source>
   <translation>レイリー減衰のモード 2</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>A mode in which Rayleigh damping has the given ratio.</source>
   <translation>レイリー減衰が指定の減衰定数になるモード。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Damping ratio</source>
   <translation>減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>The percentage of critical damping.</source>
   <translation>臨界減衰に対する百分率。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/building_settings_dialog.cpp" />
   <source>Include P-delta</source>
   <translation>P-Δ 効果を考慮</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Devices of “%1”</source>
   <translation>「%1」のダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>This layout consists of catalogue devices. A story that you change loses its catalogue devices and their price, unless its new size is a whole number of them.</source>
   <translation>この配置はカタログ製品で構成されている。変更した層は、台数が整数になる場合を除き、製品と価格の情報を失う。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Edit devices</source>
   <translation>ダンパーの編集</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Size</source>
   <translation>容量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Other properties</source>
   <translation>その他の特性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Add a copy of the selected device in the story above it. If none is selected, the device is added to the story that is selected in the drawing.</source>
   <translation>選択したダンパーと同じものを1つ上の層に追加する。未選択の場合は、図で選択している層に追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damper_dialog.cpp" />
   <source>Remove the selected devices.</source>
   <translation>選択したダンパーを削除する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Inherent damping</source>
   <translation>構造減衰</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Mode 1 has this ratio. It increases in higher modes in proportion to their frequency.</source>
   <translation>1次モードがこの減衰定数になり、高次モードは振動数に比例して大きくなる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Both modes have this ratio. Modes between them have less damping, and all others more.</source>
   <translation>2つのモードがこの減衰定数になり、その間のモードは小さく、他は大きくなる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>The damping decreases with the stiffness as a story cracks and yields, as is usual for concrete.</source>
   <translation>ひび割れと降伏による剛性低下に応じて減衰も低下する。RC造で一般的である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Initial stiffness</source>
   <translation>初期剛性比例</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Tangent stiffness</source>
   <translation>瞬間剛性比例</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Rayleigh, initial stiffness</source>
   <translation>レイリー（初期剛性）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Rayleigh, tangent stiffness</source>
   <translation>レイリー（瞬間剛性）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Constant modal</source>
   <translation>各次一定</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Every mode has this ratio. Time histories of tall buildings take longer.</source>
   <translation>すべてのモードがこの減衰定数になる。高層建物では時刻歴応答解析に時間がかかる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Story dashpots</source>
   <translation>層ごとのダッシュポット</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/damping_box.cpp" />
   <source>Each story has a dashpot of 2 × ratio × √(k m). Mode 1 of a tall building then has a much lower ratio.</source>
   <translation>各層に 2 × 減衰定数 × √(k m) のダッシュポットを置く。高層建物の1次減衰定数はこれよりかなり小さくなる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/device_form.cpp" />
   <source>The upper end of the device is attached to the floor above this story.</source>
   <translation>ダンパーの上端は、この層の上の床に取り付く。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/device_form.cpp" />
   <source>Stories spanned</source>
   <translation>またぐ層数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/device_form.cpp" />
   <source>The number of stories between the two ends of the device.</source>
   <translation>ダンパーの両端の間にある層の数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/device_form.cpp" />
   <source>A new type keeps the properties that it shares with the old one, and the others take default values. All are horizontal totals for the bay.</source>
   <translation>種類を変更すると、共通の特性は引き継がれ、その他は既定値となる。値はすべて構面の水平方向の合計である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/device_form.cpp" />
   <source>The horizontal total for the bay.</source>
   <translation>構面の水平方向の合計である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/device_form.cpp" />
   <source>Total of %1 devices</source>
   <translation>ダンパー %1 台の合計</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Foundation</source>
   <translation>基礎</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Otherwise the base is fixed. Inherent damping is based on the fixed-base period, and does not act on the soil springs.</source>
   <translation>選択しない場合は基礎固定である。構造減衰は基礎固定時の周期で定め、地盤ばねには作用しない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Foundation mass</source>
   <translation>基礎の質量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>The mass below story 1. It is excited by the ground motion.</source>
   <translation>第1層の下にある質量。地動による慣性力を受ける。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>The rotary inertia of the foundation about its rocking axis.</source>
   <translation>基礎のロッキング軸まわりの回転慣性。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Sway stiffness</source>
   <translation>スウェイ剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>The horizontal stiffness of the soil or the piles.</source>
   <translation>地盤または杭の水平剛性である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Sway damping</source>
   <translation>スウェイ減衰係数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>The dashpot in parallel with the sway spring.</source>
   <translation>スウェイばねと並列のダッシュポットである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Rocking stiffness</source>
   <translation>ロッキング剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>The overturning moment per unit rotation of the foundation.</source>
   <translation>転倒モーメントを基礎の回転角で除した値である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Rocking damping</source>
   <translation>ロッキング減衰係数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>The dashpot in parallel with the rocking spring.</source>
   <translation>ロッキングばねと並列のダッシュポットである。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Change the foundation</source>
   <translation>基礎の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/foundation_dialog.cpp" />
   <source>Sway and rocking springs</source>
   <translation>スウェイ・ロッキングばね</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/model_actions.cpp" />
   <source>Add an isolation story</source>
   <translation>免震層の追加</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/model_actions.cpp" />
   <source>Story 1 is now an isolation story that yields at 4% of the weight, with a post-yield period of 4 s. Enter your own bearings in the story table.</source>
   <translation>1層を、重量の 4% で降伏し降伏後周期が 4 s の免震層とした。層の表に実際の支承の値を入力すること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/model_actions.cpp" />
   <source>Inherent &amp;damping and P-delta…</source>
   <translation>構造減衰と P-Δ 効果(&amp;D)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/model_actions.cpp" />
   <source>Overall &amp;bending…</source>
   <translation>全体曲げ(&amp;B)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/model_actions.cpp" />
   <source>&amp;Foundation (sway and rocking)…</source>
   <translation>基礎（スウェイ・ロッキング）(&amp;F)…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/model_actions.cpp" />
   <source>Add an &amp;isolation story at the base</source>
   <translation>最下部に免震層を追加(&amp;I)</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>New building</source>
   <translation>新しい建物</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>The same for every floor.</source>
   <translation>全階で同じ値とする。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Weight per floor</source>
   <translation>各階の重量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Fundamental period</source>
   <translation>1次固有周期</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>The stiffnesses are scaled to give this period. The default is 0.03 s per metre of height for steel, and 0.02 s per metre for concrete.</source>
   <translation>この周期となるように剛性を調整する。既定値は、高さ 1 m あたり鉄骨造で 0.03 s、RC造で 0.02 s である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Total weight %1, height %2. Stiffness %3 in the first story and %4 in the top story.</source>
   <translation>総重量 %1、高さ %2。剛性は第1層で %3、最上層で %4。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Units</source>
   <translation>単位系</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Kip and inch start with an ASCE 7 spectrum, floor weights and drifts in per cent. The View menu changes the units at any time.</source>
   <translation>kip・inchでは、ASCE 7のスペクトル、重量表示、層間変形角の%表示で開始する。単位系は表示メニューでいつでも変更できる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Import a story table instead…</source>
   <translation>層の表から読み込む…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Takes the stories from an ETABS, SS7 or YJK export or from a spreadsheet. The units and the structure's inherent damping are those chosen here.</source>
   <translation>ETABS、SS7、YJKの出力または表計算ファイルから層データを読み込む。単位系と構造減衰はここで選んだものとなる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Structure</source>
   <translation>構造種別</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Steel: bilinear, with K3 at 5% of K1, and 2% damping on the initial stiffness.
Reinforced concrete: trilinear with the Takeda rule, cracking at a third of the yield force, with K3 at 1% of K1, and 3% damping on the tangent stiffness.</source>
   <translation>鉄骨造: バイリニア型、K3 は K1 の 5%、初期剛性比例減衰 2%。
RC造: トリリニア型の武田モデル、ひび割れ耐力は降伏耐力の 1/3、K3 は K1 の 1%、瞬間剛性比例減衰 3%。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Steel (bilinear)</source>
   <translation>鉄骨造（バイリニア型）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Reinforced concrete (Takeda)</source>
   <translation>RC造（武田モデル）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>The number of stories above ground.</source>
   <translation>地上の層数。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Uniform: the same in every story.
Linear first mode: equal story drifts in mode 1.
Ai: in proportion to the Japanese design story shear.</source>
   <translation>一様: 全層で同じ。
直線1次モード: 1次モードの層間変位が全層で等しい。
Ai 分布: 設計用層せん断力に比例。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/new_building_dialog.cpp" />
   <source>Linear first mode</source>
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
   <source>Every story yields at this drift ratio. Blank: the frame remains elastic.</source>
   <translation>各層はこの層間変形角で降伏する。空欄の場合、架構は弾性のままである。</translation>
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
   <source>Devices…</source>
   <translation>ダンパー…</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_actions.cpp" />
   <source>Not done: %1</source>
   <translation>実行できない: %1</translation>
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
   <location filename="../../ui/editors/stories/story_draft.cpp" />
   <source>Correct the cells marked in red first</source>
   <translation>先に赤色のセルを修正すること</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_draft.cpp" />
   <source>Change stories</source>
   <translation>層の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_entries.cpp" />
   <source>the project has no design criteria</source>
   <translation>プロジェクトに設計クライテリアがない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_entries.cpp" />
   <source>the line has no frame in this story until it has a K1</source>
   <translation>K1 を与えるまで、この層のこの通りには架構がない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_entries.cpp" />
   <source>Manual layout</source>
   <translation>手動配置</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>ratio</source>
   <translation>比</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The stiffness from cracking to yield. It requires a cracking force Qc.</source>
   <translation>ひび割れから降伏までの剛性。ひび割れ耐力 Qc が必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The post-yield stiffness of a trilinear or bilinear story.</source>
   <translation>トリリニア型またはバイリニア型の降伏後剛性である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The story shear at cracking. It requires K2 and Qy.</source>
   <translation>ひび割れ時の層せん断力。K2 と Qy が必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>bilinear</source>
   <translation>バイリニア型</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The story shear at which the frame yields.</source>
   <translation>架構が降伏する層せん断力。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Hysteresis</source>
   <translation>履歴特性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The rule by which the frame unloads and reloads.</source>
   <translation>架構の除荷・再載荷の規則である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>rule</source>
   <translation>履歴則</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Unloading</source>
   <translation>除荷剛性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The unloading stiffness degrades as the ductility raised to minus this exponent.</source>
   <translation>除荷剛性は、塑性率の（−この指数）乗に比例して低下する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>the rule's default</source>
   <translation>履歴則の既定値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>exponent</source>
   <translation>低下指数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Slip ratio</source>
   <translation>スリップ率</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The fraction of the frame that slips (pinches) after yielding; the rest is bilinear.</source>
   <translation>降伏後にスリップ型となる架構の割合。残りはバイリニア型である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Capping drift</source>
   <translation>耐力低下開始変形</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The shear drift at which strength loss begins. An entry such as 1/50 or 2% is a drift ratio.</source>
   <translation>耐力低下が始まるせん断変形。1/50 や 2% と入力すると層間変形角とみなす。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>no strength loss</source>
   <translation>耐力低下なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Softening</source>
   <translation>負勾配</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The post-capping stiffness divided by K1, as a positive number.</source>
   <translation>耐力低下開始後の負勾配の K1 に対する比を、正の値で与える。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The story shear that remains after strength loss.</source>
   <translation>耐力低下後に残る層せん断力である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Damper K1</source>
   <translation>ダンパー K1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The elastic stiffness of a hysteretic damper that is part of the existing building. By default a new one yields at a drift ratio of 1/500.</source>
   <translation>既存建物の一部である履歴ダンパーの弾性剛性。新規の場合、既定では層間変形角 1/500 で降伏する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Damper Qy</source>
   <translation>ダンパー Qy</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The yield force of the hysteretic damper.</source>
   <translation>履歴ダンパーの降伏耐力。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Damper K2/K1</source>
   <translation>ダンパー K2/K1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The ratio of the hysteretic damper's post-yield stiffness to its elastic stiffness.</source>
   <translation>履歴ダンパーの降伏後剛性の弾性剛性に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>Damper Qu</source>
   <translation>ダンパー Qu</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The force at which the hysteretic damper's second branch ends.</source>
   <translation>履歴ダンパーの二次勾配が終わる荷重。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>unlimited</source>
   <translation>上限なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>The initial stiffness of the frame: story shear divided by shear drift.</source>
   <translation>架構の初期剛性（層せん断力 / せん断変形）である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>give the hysteretic damper a stiffness or a yield force first</source>
   <translation>先に履歴ダンパーの剛性か降伏耐力を入力すること</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>K2 is less than 0.5% of K1. To enter ratios, choose “K2, K3 as ratios”</source>
   <translation>K2 が K1 の 0.5% 未満である。比で入力するには「K2、K3 を比で入力」を選ぶこと</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>K2 requires a cracking force Qc. The post-yield stiffness of a bilinear story is K3</source>
   <translation>K2 にはひび割れ耐力 Qc が必要である。バイリニア型の降伏後剛性は K3 である</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>strength loss requires a capping drift</source>
   <translation>耐力低下には耐力低下開始変形が必要である</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_field.cpp" />
   <source>this hysteresis rule has no unloading exponent</source>
   <translation>この履歴則には除荷剛性低下指数がない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_model.cpp" />
   <source>%1
Blank: %2.</source>
   <translation>%1
空欄: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_panel.cpp" />
   <source>Inherent damping ratio</source>
   <translation>構造減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_panel.cpp" />
   <source>The damping of the building itself, as a percentage of critical damping.</source>
   <translation>建物自体の減衰を、臨界減衰に対する百分率で表した値である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_panel.cpp" />
   <source>Change inherent damping</source>
   <translation>構造減衰の変更</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_panel.cpp" />
   <source>Model</source>
   <comment>of the building</comment>
   <translation>解析モデル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_panel.cpp" />
   <source>Backbones, hysteresis rules, P-delta, bending, the foundation and isolation.</source>
   <translation>復元力特性、P-Δ効果、曲げ、基礎、免震。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_panel.cpp" />
   <source>Damping</source>
   <translation>減衰定数</translation>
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
   <source>All story properties: backbones, hysteresis rules, bending, limits and bounds.</source>
   <translation>層の全諸元: 骨格曲線、履歴則、曲げ、制限値、上限値。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Story %1: %2.</source>
   <translation>第%1層: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>The marked entries are not applied yet; Esc discards them.</source>
   <translation>色付きの入力はまだ反映されていない。Esc で破棄する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Nothing was pasted. %1</source>
   <translation>貼り付けなかった。%1</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Copy cells, and select the cell where the first should go.</source>
   <translation>セルをコピーし、貼り付け先の先頭セルを選択すること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Numbers such as 1,234 are ambiguous. Copy them without thousands separators.</source>
   <translation>1,234 のような数値は2通りに読める。桁区切りなしでコピーすること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>The clipboard has more columns than this table. Paste in All story properties (Ctrl+T).</source>
   <translation>クリップボードの列数がこの表より多い。「層の全諸元」（Ctrl+T）で貼り付けること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>The clipboard has more columns than remain to the right of this cell.</source>
   <translation>クリップボードの列数が、ここから右の列数を超えている。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>%1 rows do not fit from story %2 down. Paste at the top story to add stories.</source>
   <translation>%1 行は第%2層から下に収まらない。層を追加するには最上層に貼り付けること。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table.cpp" />
   <source>Pasted into stories %1 down to %2, in the units of the headings.</source>
   <translation>第%1層から第%2層まで、見出しの単位で貼り付けた。</translation>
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
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Story properties</source>
   <translation>層の諸元</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>The marked entries have not been applied. Discard them?</source>
   <translation>色付きの入力は反映されていない。破棄するか。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Columns</source>
   <translation>列</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Backbones and hysteresis</source>
   <translation>復元力特性</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Bending, isolation, existing dampers</source>
   <translation>曲げ・免震・既存ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Devices and limits</source>
   <translation>ダンパーと制限値</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Limits for</source>
   <translation>制限値のレベル</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>Stiffnesses K2 and K3</source>
   <translation>剛性 K2、K3</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>K2, K3 as ratios</source>
   <translation>K2、K3 を比で入力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>K2, K3 as stiffnesses</source>
   <translation>K2、K3 を剛性で入力</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_table_dialog.cpp" />
   <source>An entry applies to every selected cell of its column. Paste from a spreadsheet with the top story first; extra rows add stories. Edits apply immediately.</source>
   <translation>入力は、同じ列の選択セルすべてに入る。表計算ソフトからは最上層を先頭にして貼り付ける。行が多ければ層が追加される。編集はすぐに反映される。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>type 1 for yes, or 0 for no</source>
   <translation>該当する場合は 1、しない場合は 0 を入力すること</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>"{}" is not a hysteresis rule. The rules are: {}</source>
   <translation>「{}」は履歴則ではない。履歴則は次のとおりである: {}</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The story label, such as 3F.</source>
   <translation>3F などの層の名称である。</translation>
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
   <source>Bending EI</source>
   <translation>曲げ剛性 EI</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The story's stiffness in overall bending. An entry here lengthens the periods; Model &gt; Overall bending preserves the fundamental period instead.</source>
   <translation>全体曲げに対する層の剛性。ここに入力すると周期が長くなる。1次固有周期を保つには「モデル &gt; 全体曲げ」を用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Isolation</source>
   <translation>免震</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>An isolation story has no stiffness-proportional damping, and its limit is a displacement.</source>
   <translation>免震層には剛性比例減衰を与えず、制限値は変位で定める。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>no</source>
   <translation>いいえ</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>story</source>
   <translation>層</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Device size</source>
   <translation>ダンパーの容量</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Damper C</source>
   <translation>減衰係数 C</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The horizontal total of the story's devices in the current layout. If the optimised layout is shown, an entry starts a new layout from it.</source>
   <translation>現在の配置における、その層のダンパーの水平方向の合計。最適配置の表示中に入力すると、それをもとに新しい配置を作る。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>mixed units</source>
   <translation>単位混在</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The limit in this story. It is set in the criteria while it is a percentage of the unretrofitted response.</source>
   <translation>この層の制限値。補強前応答に対する割合で与えている間は、クライテリアで設定する。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Max. C</source>
   <translation>C の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Max. size</source>
   <translation>容量の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The maximum device size that the optimiser may add to the story.</source>
   <translation>最適化でこの層に追加できるダンパーの最大容量である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Max. ratio</source>
   <translation>比の上限</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The maximum damping coefficient that the optimiser may add, as a percentage of 2√(k m).</source>
   <translation>最適化で追加できる減衰係数の上限を、2√(k m) に対する百分率で表した値である。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Locked</source>
   <translation>設置不可</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>The optimiser puts no device in a locked story.</source>
   <translation>設置不可の層には、最適化でダンパーを配置しない。</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>Height</source>
   <translation>階高</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>K1, line %1</source>
   <translation>K1（%1 通り）</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>no frame</source>
   <translation>架構なし</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>mixed exponents</source>
   <translation>速度指数が混在</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>mixed</source>
   <translation>混在</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>the criteria do not accept this value per story</source>
   <translation>この値は、クライテリアでは層ごとに設定できない</translation>
  </message>
  <message>
   <location filename="../../ui/editors/stories/story_values.cpp" />
   <source>this story's devices differ in type or exponent: edit them individually</source>
   <translation>この層のダンパーは種類または速度指数が異なる。個別に編集すること</translation>
  </message>
  <message>
   <location filename="../../ui/figures/backbone_figure.cpp" />
   <source>Peak response on the backbones</source>
   <translation>骨格曲線上の最大応答</translation>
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
   <source>Total size</source>
   <translation>総容量</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Cost</source>
   <translation>コスト</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The cost of the added devices, by the cost model in Design. A scheduled layout uses its catalogue prices and the cost per bay.</source>
   <translation>「設計」のコストモデルによる付加ダンパーのコスト。製品を選定した配置では、カタログ価格と構面あたりのコストによる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>%1 + mass</source>
   <translation>%1 + 質量分</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>%1 of %2</source>
   <translation>%1 / %2</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Suites passed</source>
   <translation>満足した組数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The number of independent suites of ground motions under which the layout satisfies the criteria</source>
   <translation>設計に用いていない地震動の組のうち、この配置がクライテリアを満足する組の数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Devices fail</source>
   <translation>ダンパー NG</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Low confidence</source>
   <translation>信頼度不足</translation>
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
   <source>Whether every limit of every level is satisfied, by %1</source>
   <translation>すべてのレベルのすべての制限値を満たすか（%1 による）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>One cost model prices every device type by its peak force. Check that its prices suit each type before ranking them by cost.</source>
   <translation>すべての種類のダンパーを、最大荷重に基づく同一のコストモデルで評価している。コストで順位を付ける前に、価格が各種類に適しているか確認する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Scheduled layouts are priced from the catalogue, and the others by the cost model. Check that both use the same currency before ranking them by cost.</source>
   <translation>製品を選定した配置はカタログ価格、その他の配置はコストモデルによる。コストで比較する前に、両者の通貨単位が同じであることを確認すること。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>“%1” is the closest layout found. %2</source>
   <translation>「%1」は得られた中で最も近い配置である。%2</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Comparison</source>
   <translation>比較</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Total secant C</source>
   <translation>割線 C の総和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Total %1</source>
   <translation>%1の総和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The sum over all devices, including existing ones: %1</source>
   <translation>既存を含むすべてのダンパーの総和：%1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Bays</source>
   <translation>構面数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The number of bays with an added device</source>
   <translation>付加ダンパーを設ける構面の数</translation>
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
   <source>From the diagonal term, including inherent damping. Power-law dampers are linearised at the amplitude that the spectrum estimate gives under the first earthquake.</source>
   <translation>対角項による値で、構造減衰を含む。べき乗型ダンパーは、最初の地震動に対する応答スペクトル法の振幅で評価する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Peak drift ratio</source>
   <translation>最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The maximum over the stories, by %1</source>
   <translation>全層の最大値（%1 による）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The story with the maximum drift ratio</source>
   <translation>層間変形角が最大となる層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The maximum absolute acceleration of any floor, by %1</source>
   <translation>全階の最大絶対加速度（%1 による）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Base shear</source>
   <translation>ベースシア</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The peak shear in story 1, including the devices</source>
   <translation>ダンパーの負担分を含む 1 層の最大せん断力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Column force</source>
   <translation>柱の付加軸力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The maximum axial force that the devices add to a column, if they are stacked in one bay</source>
   <translation>ダンパーを同一構面に連層配置した場合の、柱の付加軸力の最大値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Sum of drift amplitudes</source>
   <translation>層間変位振幅の和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The objective: the sum of the story drift amplitudes per unit ground acceleration, at resonance with the chosen mode</source>
   <translation>目的関数：指定したモードの共振時における、地動加速度に対する層間変位振幅の総和</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>D/C</source>
   <translation>検定比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>all levels</source>
   <translation>全レベル</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>The maximum demand/capacity ratio of any level and limit</source>
   <translation>すべてのレベルと制限値における最大の検定比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Differences from %1</source>
   <translation>「%1」との差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ size</source>
   <translation>Δ 容量</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/comparison_tables.cpp" />
   <source>Δ cost</source>
   <translation>Δ コスト</translation>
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
   <source>The maximum drift ratio at each scale factor: the median of the motions.</source>
   <translation>各倍率における最大層間変形角（地震動の中央値）。</translation>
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
   <source>Under the single motion “%1”.</source>
   <translation>「%1」の1波に対する結果。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>%1: %2</source>
   <translation>%1: %2</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Double-impulse pushover</source>
   <translation>ダブルインパルス・プッシュオーバー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Maximum drift ratio</source>
   <translation>最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>The maximum drift ratio under the critical double impulse of each velocity.</source>
   <translation>各速度の極限的ダブルインパルスに対する最大層間変形角。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>Design</source>
   <translation>設計</translation>
  </message>
  <message>
   <location filename="../../ui/figures/compare/sweep_figures.cpp" />
   <source>A profile for each velocity up to %1; the bold one is the highest without collapse. Red dashes mark yield.</source>
   <translation>%1 までの各速度に対する分布。太線は倒壊しない最大の速度、赤の破線は降伏を示す。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>OK</source>
   <translation>OK</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>NG</source>
   <translation>NG</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Lower</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Upper</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Single motion</source>
   <translation>1 波</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Mean of %1</source>
   <translation>%1 波の平均</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Max. of %1</source>
   <translation>%1 波の最大</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Pass/fail matrix</source>
   <translation>判定表</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Level</source>
   <translation>レベル</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Criterion</source>
   <translation>検定項目</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Demand</source>
   <translation>応答値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>In the governing story, by the level's statistic</source>
   <translation>検定比が最大となる層の値（レベルの評価値による）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Demand/capacity ratio: the demand divided by the limit</source>
   <translation>検定比：応答値を制限値で除した値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>The governing story</source>
   <translation>検定比が最大となる層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>The governing frame line</source>
   <translation>検定比が最大となる通り</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>The device properties that govern</source>
   <translation>検定比が最大となるダンパー特性値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>The statistic, and the governing ground motion</source>
   <translation>評価値の種類と、検定比が最大となる地震動</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Code checklist</source>
   <translation>基準チェックリスト</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Source</source>
   <translation>出典</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Whether the rule was confirmed against a source that quotes the standard</source>
   <translation>基準を引用した資料で規定を確認したかどうか</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Finding</source>
   <translation>確認結果</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Secondary</source>
   <translation>二次資料</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/criteria_tables.cpp" />
   <source>Unconfirmed</source>
   <translation>未確認</translation>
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
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>As recorded</source>
   <translation>原波のまま</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>Random</source>
   <translation>乱数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>Total scale factor</source>
   <translation>総倍率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>%1, along y</source>
   <translation>%1、y 方向</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>Fit to the target spectrum</source>
   <translation>目標スペクトルへの適合度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>Min. spectral ratio</source>
   <translation>最小応答スペクトル比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>Coefficient of variation</source>
   <translation>変動係数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/motion_tables.cpp" />
   <source>Mean error</source>
   <translation>平均値誤差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/spectrum_figure.cpp" />
   <source>Pseudo-velocity spectrum at 5% damping</source>
   <translation>擬似速度応答スペクトル（h = 5%）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/spectrum_figure.cpp" />
   <source>pSv</source>
   <translation>pSv</translation>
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
   <source>Modal contribution</source>
   <translation>各モードの寄与</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Damping sensitivity</source>
   <translation>減衰の感度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>γ = ∂h mode / ∂h story</source>
   <translation>γ = ∂h モード / ∂h 層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Damper efficiency by story</source>
   <translation>層ごとのダンパー効率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>C saved elsewhere per unit C</source>
   <translation>単位 C あたりに他の層で減らせる C</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Break-even</source>
   <translation>損益分岐</translation>
  </message>
  <message>
   <location filename="../../ui/figures/design/why_figures.cpp" />
   <source>Normalised sensitivity</source>
   <translation>正規化した感度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/figure_view_state.cpp" />
   <source>Reset zoom</source>
   <translation>全体を表示</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/figure_view_state.cpp" />
   <source>Only part of the figure is shown. Copied, saved and printed figures show this part; exported data are complete.</source>
   <translation>図の一部のみを表示している。図のコピー・保存・印刷はこの範囲を対象とし、データの書き出しは全範囲を対象とする。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Zoom &amp;in</source>
   <translation>拡大(&amp;I)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Zoom &amp;out</source>
   <translation>縮小(&amp;O)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>&amp;Reset zoom</source>
   <translation>全体を表示(&amp;R)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Ctrl+wheel</source>
   <translation>Ctrl+ホイール</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>wheel</source>
   <translation>ホイール</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Ctrl+drag a box</source>
   <translation>Ctrl+ドラッグで範囲指定</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>drag a box</source>
   <translation>ドラッグで範囲指定</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Zoom: %1, %2, or + and −</source>
   <translation>拡大・縮小：%1、%2、または + と − キー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Pan: Shift+drag or Shift+arrow keys</source>
   <translation>移動：Shift+ドラッグ、または Shift+矢印キー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Reset zoom: 0</source>
   <translation>全体を表示：0 キー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/detail/zoom_gestures.cpp" />
   <source>Read values: point at a curve, or use the arrow keys</source>
   <translation>値の読み取り：曲線にポインタを合わせる、または矢印キー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/device_measure.cpp" />
   <source>C</source>
   <translation>減衰係数 C</translation>
  </message>
  <message>
   <location filename="../../ui/figures/device_measure.cpp" />
   <source>Secant C at %1</source>
   <translation>%1 での割線減衰係数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/device_measure.cpp" />
   <source>Force at %1, %2</source>
   <translation>%1、%2 における荷重</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Untitled</source>
   <translation>無題</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Save figure</source>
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
   <translation>プリンターまたは出力ファイルを開けなかった。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Copy figure</source>
   <translation>図をコピー(&amp;C)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Save figure…</source>
   <translation>図を保存(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Print figure…</source>
   <translation>図を印刷(&amp;P)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>Copy &amp;data</source>
   <translation>データをコピー(&amp;D)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/export_menus.cpp" />
   <source>&amp;Export data…</source>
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
   <translation>ファイルを保存できなかった</translation>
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
   <translation>画像が大きすぎる</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_export.cpp" />
   <source>the name must end in .svg, .pdf or .png</source>
   <translation>拡張子は .svg、.pdf、.png のいずれかにすること</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Size</source>
   <comment>of a picture</comment>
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
   <source>A standard size. The text is about 8 points at every size.</source>
   <translation>よく使うサイズ。文字はどのサイズでも約 8 ポイントである。</translation>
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
   <translation>1インチあたりのドット数。SVG、PDF、印刷はどのサイズでも鮮明である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/figure_size_dialog.cpp" />
   <source>Preview</source>
   <translation>プレビュー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/export/table_export.cpp" />
   <source>the name must end in .csv or .xlsx</source>
   <translation>拡張子は .csv か .xlsx にすること</translation>
  </message>
  <message>
   <location filename="../../ui/figures/figure.cpp" />
   <source>Floor</source>
   <translation>質点</translation>
  </message>
  <message>
   <location filename="../../ui/figures/figure_view.cpp" />
   <source>Zoom and readout &amp;help</source>
   <translation>拡大と値の読み取りの操作方法(&amp;H)</translation>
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
   <source>Excitation period</source>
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
   <source>Harmonic sweep at %1</source>
   <translation>調和加振の掃引（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Sweep by mode</source>
   <translation>モード別の掃引</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Roof response by mode, %1</source>
   <translation>モード別の頂部変位、%1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>All modes</source>
   <translation>全モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Base tilt versus drift</source>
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
   <source>Unretrofitted</source>
   <translation>補強前</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_figures.cpp" />
   <source>Minimum damping</source>
   <translation>最小減衰</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Case</source>
   <translation>ケース</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The roof displacement relative to the ground.</source>
   <translation>地面に対する頂部の変位。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>In the governing story.</source>
   <translation>最大となる層の値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Net of tilt</source>
   <translation>傾斜を除く</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The maximum drift ratio excluding the rigid-body tilt of the base. This is the drift that deforms the frame.</source>
   <translation>基礎梁の傾斜による分を除いた最大層間変形角。骨組にひずみを生じさせるのはこの成分である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The fundamental period is %1. Add an earthquake to see the response.</source>
   <translation>1次固有周期は %1 である。応答を見るには地震動を追加すること。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The roof displacement is %1, by an elastic estimate. The fundamental period is %2.</source>
   <translation>弾性の推定による頂部変位は %1 である。1次固有周期は %2 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The roof displacement is %1, or %2 of that on a rigid base, by an elastic estimate. The fundamental period is %3.</source>
   <translation>弾性の推定による頂部変位は %1 で、剛な支持構造の場合の %2 である。1次固有周期は %3 である。</translation>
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
   <source>The effective modal mass, as a percentage of the total horizontal mass.</source>
   <translation>水平に動く全質量に対する有効質量の比。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The peak roof displacement in this mode.</source>
   <translation>このモードによる頂部の最大変位。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Peaks by response spectrum analysis</source>
   <translation>応答スペクトル法による最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Bar stress</source>
   <translation>棒材の応力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The maximum under gravity and earthquake loads combined.</source>
   <translation>自重と地震をあわせた最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Uplift</source>
   <translation>引抜き力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The maximum hold-down force at any support.</source>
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
   <translation>引張を正とする。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>In either direction, by SRSS over all modes.</source>
   <translation>全モードの SRSS による値（正負とも）。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Stress</source>
   <translation>応力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Under both loads combined. Buckling is not checked.</source>
   <translation>両者の合計による値。座屈は検討していない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Vertical reactions</source>
   <translation>鉛直反力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Positive upward on the frame.</source>
   <translation>骨組に対して上向きを正とする。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The hold-down force at the support.</source>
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
   <source>The number of random starts that converged to this optimum.</source>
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
   <source>The absolute acceleration of the top floor.</source>
   <translation>最上階の絶対加速度。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>One time history. Large displacements of the bars change the peak roof displacement by %1%.</source>
   <translation>1波の時刻歴応答。棒材の大変位により、頂部の最大変位は %1% 変化する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The mean of %1 time histories. In the first, large displacements of the bars change the peak roof displacement by %2%.</source>
   <translation>%1波の時刻歴応答の平均。1波目では、棒材の大変位により頂部の最大変位は %2% 変化する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Added damper</source>
   <translation>付加ダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Min. C</source>
   <translation>最小の C</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Along the line between the damper's nodes.</source>
   <translation>節点を結ぶ方向の値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>The limits could be satisfied if multiplied by %1.</source>
   <translation>制限値を %1 倍にすれば満たせる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>Do not rely on these sizes. The estimate requires a total of %1, but dampers this large are less effective than it assumes. Try other locations or less strict criteria.</source>
   <translation>この容量は信頼できない。推定では合計 %1 が必要であるが、これほど大きなダンパーは推定ほど効かない。設置位置を変えるか、クライテリアを緩めること。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>By an elastic estimate, the criteria are satisfied without added dampers.</source>
   <translation>弾性の推定では、付加ダンパーなしでクライテリアを満たす。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>By an elastic estimate, a total of %1 satisfies the criteria, and is the proven minimum.</source>
   <translation>弾性の推定では、合計 %1 でクライテリアを満たし、これが最小であることが証明されている。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/frame/frame_tables.cpp" />
   <source>By an elastic estimate, a total of %1 satisfies the criteria.</source>
   <translation>弾性の推定では、合計 %1 でクライテリアを満たす。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/painting/legend_layout.cpp" />
   <source>+%1 more</source>
   <translation>他 %1 件</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/axonometric_view.cpp" />
   <source>Axonometric view</source>
   <translation>アクソメ図</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/floor_plan.cpp" />
   <source>Centre of mass</source>
   <translation>重心</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/floor_plan.cpp" />
   <source>CM</source>
   <translation>重心</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/floor_plan.cpp" />
   <source>Centre of rigidity</source>
   <translation>剛心</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/floor_plan.cpp" />
   <source>CR</source>
   <translation>剛心</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/plan_run_view.cpp" />
   <source>The building at the selected time, with its displacements exaggerated. Coloured columns have yielded. Drag to rotate it, and click a bay to see its history.</source>
   <translation>選択した時刻の建物（変形は誇張）。色付きの柱は降伏している。ドラッグで回転し、構面をクリックするとその時刻歴を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>Re %1</source>
   <translation>Re %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>The distance from the centre of the supported mass to the centre of rigidity, divided by the elastic radius. Flagged above 0.15.</source>
   <translation>その層が支える質量の重心から剛心までの距離を弾力半径で除した値である。0.15 を超えると強調する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>Rs %1</source>
   <translation>Rs %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>The inverse of the story's drift ratio under the Ai distribution, divided by its mean over all stories. Flagged below 0.6.</source>
   <translation>Ai 分布による層間変形角の逆数を、その全層の平均で除した値である。0.6 未満を強調する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>Edge %1</source>
   <translation>端部 %1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>The larger elastic drift of the two outermost lines, divided by their mean. Flagged above 1.2.</source>
   <translation>両端の通りの弾性層間変位の大きい方を、両者の平均で除した値である。1.2 を超えると強調する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/plan/regularity_table.cpp" />
   <source>Eccentricity ratio Re, stiffness ratio Rs, edge / mean drift</source>
   <translation>偏心率 Re、剛性率 Rs、端部の層間変位 / 平均</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>At %1 it would input less energy, but cause collapse.</source>
   <translation>%1 では、入力エネルギーは小さいものの倒壊する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>At %1 it would input less energy, but increase the maximum drift by %2%.</source>
   <translation>%1 では、入力エネルギーは小さいものの最大層間変形角が %2% 大きくなる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Critical timing of the second impulse</source>
   <translation>第2インパルスの極限的タイミング</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Time of the second impulse</source>
   <translation>第2インパルスの時刻</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Fraction of peak</source>
   <translation>最大値に対する比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Base shear before the impulse (%1)</source>
   <translation>直前までのベースシア（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Input energy (%1)</source>
   <translation>入力エネルギー（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>Maximum drift (%1)</source>
   <translation>最大層間変形角（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>First zero crossing</source>
   <translation>最初のゼロ点</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The first impulse alone causes collapse.</source>
   <translation>第1インパルスだけで倒壊する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The base shear never returns to zero. The second impulse acts at %1, when the momentum is at its maximum, and inputs %2.</source>
   <translation>ベースシアはゼロに戻らない。第2インパルスは運動量が最大となる %1 に作用し、入力エネルギーは %2 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The first zero crossing of the base shear is not critical. The second impulse acts at a later one, at %1, and inputs %2.</source>
   <translation>ベースシアの最初のゼロ点は極限的タイミングではない。第2インパルスは後のゼロ点 %1 に作用し、入力エネルギーは %2 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/impulse_timing_figure.cpp" />
   <source>The second impulse inputs the maximum energy, %2, at %1, the first zero crossing of the base shear.</source>
   <translation>第2インパルスの入力エネルギーは、ベースシアが最初にゼロに戻る %1 で最大の %2 となる。</translation>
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
   <translation>目標を満たす前に、%1 ステップで配置が終わる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>The targets are met initially, so every step reduces the sum of the drifts.</source>
   <translation>初めから目標を満たしているため、全ステップで層間変位の和を低減する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>The first stage meets the targets at step %1 of %2; the remaining steps reduce the sum of the drifts.</source>
   <translation>第1段階は全 %2 ステップ中 %1 ステップ目で目標を満たし、残りで層間変位の和を低減する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>At mode %1 (%2 Hz) the sum of the drift amplitudes is %3 s², compared with %4 s² for a uniform distribution. This is the best of %5 starts, and is not a proven minimum.</source>
   <translation>%1次モード（%2 Hz）での層間変位振幅の和は %3 s² で、一様分布では %4 s² である。%5 通りの初期値からの最良解であり、最小であることの証明ではない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Story receiving each increment</source>
   <translation>各増分を配置した層</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Step</source>
   <translation>ステップ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Stage 1: target drifts</source>
   <translation>第1段階: 目標まで</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Stage 2: minimum sum</source>
   <translation>第2段階: 和の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Drifts by step</source>
   <translation>層間変位の推移</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Peak drift / target</source>
   <translation>最大層間変位 / 目標値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Other stories</source>
   <translation>その他</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/placement_figures.cpp" />
   <source>Uniform distribution</source>
   <translation>一様分布</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>The building collapses at every velocity of the pushover.</source>
   <translation>プッシュオーバーのすべての入力速度で建物が倒壊する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>At %1 yielding concentrates in %2.</source>
   <translation>%1 では%2に塑性化が集中する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>No story has a yield strength, so a weak story cannot be identified.</source>
   <translation>降伏耐力を持つ層がないため、変形集中層は判定できない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>At %1 the maximum ductility is %2, and there is no distinct weak story.</source>
   <translation>%1 での最大塑性率は %2 で、特に変形が集中する層はない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/pulse/pulse_overview.cpp" />
   <source>“%1” has power-law dampers, so it has no transfer function.</source>
   <translation>「%1」にはべき乗型ダンパーがあるため、伝達関数がない。</translation>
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
   <source>Drift velocity / ground acceleration</source>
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
   <source>The peak demand on one device along its axis, under the governing ground motion, followed by its rating. An export contains the demand.</source>
   <translation>1台あたりの軸方向の最大応答値（全波の最大）と定格値。書き出すのは応答値である。</translation>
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
   <source>D/C with margin</source>
   <translation>検定比（余裕度込み）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The maximum ratio of demand to rating, including the margin. It must not exceed 100%.</source>
   <translation>余裕度を含む応答値の、定格に対する比の最大値。100% 以下でなければならない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Devices to order</source>
   <translation>発注する製品</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>C per device</source>
   <translation>1台の C</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Size per device</source>
   <translation>1台の容量</translation>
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
   <source>Demand/capacity ratios</source>
   <translation>検定比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>D/C ratio</source>
   <comment>of a rating</comment>
   <translation>検定比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Design criteria</source>
   <translation>設計クライテリア</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Device ratings</source>
   <translation>製品の定格</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>This schedule fails.</source>
   <translation>この割り付けは不合格である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>No devices are needed.</source>
   <translation>ダンパーは不要である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The building satisfies the criteria without devices, by %1.</source>
   <translation>%1によれば、建物はダンパーなしでクライテリアを満たす。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Devices: %1. Price: %2.</source>
   <translation>台数: %1。価格: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>They satisfy the criteria, by %1, and are within their ratings under every ground motion.</source>
   <translation>%1によればクライテリアを満たし、すべての地震動で定格以内である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>No schedule passes; this is the closest found.</source>
   <translation>合格する割り付けはない。これは見つかった中で最も近いものである。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Every cheaper schedule was analysed, and fails.</source>
   <translation>これより安い割り付けはすべて解析し、いずれも不合格であった。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The search was stopped; this is the cheapest schedule found so far.</source>
   <translation>探索を停止した。それまでに見つかった最安の割り付けである。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>It is the cheapest passing schedule of the %1 analysed; a cheaper one may exist.</source>
   <translation>解析した %1 通りの中で合格する最安のものである。より安いものがある可能性はある。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Rounding the optimum up would cost %1.</source>
   <translation>最適配置を切り上げた場合の価格は %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>From the lowest story up, the devices are inclined at %1 to the horizontal.</source>
   <translation>ダンパーが水平となす角度は、最下層から順に %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The devices are inclined at %1 to the horizontal.</source>
   <translation>ダンパーが水平となす角度は %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The margins on their ratings are %1 on force, %2 on velocity and %3 on stroke.</source>
   <translation>定格に対する余裕度は、減衰力 %1、速度 %2、ストローク %3 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Available bays per story, from the lowest up: %1. Devices per bay: %2.</source>
   <translation>各層の設置可能構面数（最下層から）：%1。1構面あたりの台数：%2。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Each has a brace with an axial stiffness of %1.</source>
   <translation>各ダンパーの支持部材の軸剛性は %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>They are installed in pairs.</source>
   <translation>2台1組で設置する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Each story has one model.</source>
   <translation>1つの層には1型式のみとする。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>Each story has one type and one exponent.</source>
   <translation>各層のダンパーの種類と速度指数は1つとする。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The minimum number of devices per story is %1.</source>
   <translation>各層の最小台数は %1 台である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The maximum number of devices per story is %1.</source>
   <translation>各層の台数の上限は %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/schedule/schedule_figures.cpp" />
   <source>The maximum number of different models is %1.</source>
   <translation>型式数の上限は %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Drift</source>
   <translation>層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Ductility</source>
   <translation>塑性率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Shear component</source>
   <translation>せん断成分</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Bending and rocking</source>
   <translation>曲げ・ロッキング成分</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>Bending component</source>
   <translation>曲げ成分</translation>
  </message>
  <message>
   <location filename="../../ui/figures/story_figures.cpp" />
   <source>%1 limit</source>
   <translation>%1 の制限値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Uniform ductility</source>
   <translation>塑性率を一様に</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Uniform drift ratio</source>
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
   <source>User-defined matrix</source>
   <translation>行列を直接入力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The building collapses under %1 even with control. The values are those up to the collapse.</source>
   <translation>%1 では、制御しても建物が倒壊する。値は倒壊までのものである。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Under %1 the building collapses without control. With control the maximum drift ratio is %2.</source>
   <translation>%1 では、非制御時は建物が倒壊する。制御時の最大層間変形角は %2 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Under %1, control changes the maximum drift ratio from %2 to %3.</source>
   <translation>%1 では、制御により最大層間変形角が %2 から %3 になる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The maximum actuator force is %1 at floor %2, which is %3 of the building's weight.</source>
   <translation>最大の制御力は質点 %2 の %1 で、建物重量の %3 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Peaks are the mean of %1 motions.</source>
   <translation>最大応答は %1波の平均値である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Peaks are the maximum of %1 motions.</source>
   <translation>最大応答は %1波の最大値である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control force</source>
   <translation>制御力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Force / building weight</source>
   <translation>建物重量に対する比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Reacting on the ground</source>
   <translation>地面を反力とする場合</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>As a story brace</source>
   <translation>直下の層のブレースとする場合</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Peaks with and without control</source>
   <translation>制御時と非制御時の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Ductility, uncontrolled</source>
   <translation>塑性率（非制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Ductility, controlled</source>
   <translation>塑性率（制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Drift, uncontrolled</source>
   <translation>層間変位（非制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Drift, controlled</source>
   <translation>層間変位（制御）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The peak force of the actuator at the floor above the story.</source>
   <translation>この層の上の床のアクチュエーターの最大制御力。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Force / weight</source>
   <translation>重量比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Power</source>
   <translation>パワー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The peak power that the actuator delivers.</source>
   <translation>アクチュエーターが供給する最大パワー。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Energy</source>
   <translation>エネルギー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The total energy that the actuator delivers. Energy that it absorbs is not deducted.</source>
   <translation>アクチュエーターが供給する総エネルギー。吸収分は差し引かない。</translation>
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
   <translation>降伏耐力を持つ層がないため、スリップ率を変化させられない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Max. ductility</source>
   <translation>最大塑性率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Max. acceleration</source>
   <translation>最大加速度</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Max. control force</source>
   <translation>最大制御力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Controlled response by slip ratio</source>
   <translation>スリップ率と制御時の応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The fraction of each story's strength that slips on load reversal.</source>
   <translation>各層の耐力のうち、載荷方向の反転時に再載荷せずスリップする割合。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Max. force / weight</source>
   <translation>制御力の重量比</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The building collapses with control in part of the sweep.</source>
   <translation>一部のスリップ率では、制御しても建物が倒壊する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>From a slip ratio of 0 to 1, the controlled ductility changes from %1 to %2, and the maximum force from %3 to %4 of the weight.</source>
   <translation>スリップ率 0 から 1 までで、制御時の塑性率は %1 から %2 に、最大制御力は建物重量の %3 から %4 になる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>There are no dampers to compare with. Set the criteria or create a layout in Design.</source>
   <translation>比較するダンパーがない。「設計」でクライテリアを設定するか、配置を作成すること。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The building collapses with every layout, but not with control.</source>
   <translation>どの配置でも建物は倒壊するが、制御時は倒壊しない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control gives %1 less drift than the best damper layout (%2): %3 compared with %4. It requires a total actuator force of %5.</source>
   <translation>制御時の層間変形角は、最良のダンパー配置（%2）より %1 小さい（%4 に対して %3）。アクチュエーターの制御力は合計 %5 必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control gives %1 more drift than the best damper layout (%2): %3 compared with %4, despite a total actuator force of %5.</source>
   <translation>アクチュエーターの制御力は合計 %5 に達するが、制御時の層間変形角は最良のダンパー配置（%2）より %1 大きい（%4 に対して %3）。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Control compared with passive layouts</source>
   <translation>制御とパッシブ配置の比較</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>Max. force</source>
   <translation>最大の力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/control_sheets.cpp" />
   <source>The total force of one story's dampers, or the force of one actuator.</source>
   <translation>1つの層のダンパーの合計、またはアクチュエーター1基の値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>No method can identify mode %1. The table gives the reasons.</source>
   <translation>どの手法でも%1次モードを同定できない。理由は表に示す。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Mode %1: %2 Hz (%3 s) with %4% damping, by %5, which is the most accurate method for a linear building.</source>
   <translation>%1次モード: %2 Hz（%3 s）、減衰定数 %4%。線形の建物で最も精度の高い「%5」による。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>%1 of the %2 methods identify it, and give %3% to %4%.</source>
   <translation>%2 手法のうち %1 手法で同定でき、値は %3%〜%4% である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>One standard deviation of the random error, where the method provides it. Bias is not included.</source>
   <translation>手法が与える場合の、偶然誤差の1標準偏差。偏りは含まない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Mode %1 by each method</source>
   <translation>各手法による%1次モード</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Method</source>
   <translation>手法</translation>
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
   <source>Basis, or reason for failure</source>
   <translation>同定の根拠、または同定できない理由</translation>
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
   <source>Output / input</source>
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
   <source>Points used</source>
   <translation>読み取り点</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Fit</source>
   <translation>フィット</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Basis of the %1 estimate: %2.</source>
   <translation>「%1」による推定の根拠: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>%1 gives no estimate: %2.</source>
   <translation>「%1」では値が得られない: %2。</translation>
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
   <source>Unstable pole</source>
   <translation>不安定な極</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Stable pole</source>
   <translation>安定な極</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Signals</source>
   <translation>信号</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>As imported, in SI units</source>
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
   <source>Identified from %1: %2 s at %3 Hz, with measured input.</source>
   <translation>%1 から同定: %2 s、%3 Hz、入力の計測あり。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Identified from %1: %2 s at %3 Hz, treated as a free decay.</source>
   <translation>%1 から同定: %2 s、%3 Hz、自由振動として扱う。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Identified from %1: %2 s at %3 Hz, treated as the response to stationary random forces.</source>
   <translation>%1 から同定: %2 s、%3 Hz、定常ランダム外力に対する応答として扱う。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Output spectrum</source>
   <translation>出力のスペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Singular values of all channels</source>
   <translation>全チャンネルの特異値</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/identification_sheets.cpp" />
   <source>Coherence</source>
   <translation>コヒーレンス</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Measured and model modes</source>
   <translation>実測モードとモデルの比較</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Model mode</source>
   <translation>モデルの次数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Model f</source>
   <translation>モデルのf</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Difference</source>
   <translation>差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>The model frequency divided by the measured frequency, minus 1.</source>
   <translation>実測に対するモデルの振動数の比から1を引いた値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>The modal assurance criterion at the sensors: 1 where the shapes are the same.</source>
   <translation>センサー位置でのモード信頼性評価基準（MAC）。モード形が一致すれば1である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Measured</source>
   <translation>実測</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Mode %1, %2 Hz</source>
   <translation>%1次モード、%2 Hz</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Modes identified by %1.</source>
   <translation>%1により同定したモード。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>Mode shapes require a measured file with several channels that are analysed together.</source>
   <translation>モード形を得るには、実測ファイルの複数のチャンネルを同時に解析する必要がある。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/mode_shape_sheet.cpp" />
   <source>The sensor floors are not given, so the modes are paired with the model's in order, and their shapes are not compared.</source>
   <translation>センサーの設置階が未指定のため、モードは次数の順にモデルと対応させ、モード形は比較しない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The unscaled equivalent damping underestimates the response: it gives %1 of the roof acceleration and %2 of the drift.</source>
   <translation>等価減衰をそのまま使うと応答を過小評価する。頂部加速度は %1、層間変位は %2 になる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The unscaled equivalent damping gives %1 of the roof acceleration and %2 of the drift.</source>
   <translation>等価減衰をそのまま使うと、頂部加速度は %1、層間変位は %2 になる。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>A factor of %1 matches the acceleration.</source>
   <translation>係数 %1 で加速度が一致する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>No factor from 0 to 1.2 matches the acceleration.</source>
   <translation>0〜1.2 のどの係数でも加速度は一致しない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>A factor of %1 matches the drift.</source>
   <translation>係数 %1 で層間変位が一致する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>No factor from 0 to 1.2 matches the drift.</source>
   <translation>0〜1.2 のどの係数でも層間変位は一致しない。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The peaks vary with the seed: try several.</source>
   <translation>シードが変わると最大値も変わる。複数試すこと。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The peak roof acceleration is %1, and its RMS is %2.</source>
   <translation>頂部加速度の最大値は %1、RMS 値は %2 である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>That exceeds the comfort limit.</source>
   <translation>居住性能の制限値を超える。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>That is within the comfort limit.</source>
   <translation>居住性能の制限値以内である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>No hysteretic damper yields, so there is nothing to linearise.</source>
   <translation>降伏する履歴ダンパーがないため、線形化の対象がない。</translation>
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
   <source>Linearised / nonlinear</source>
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
   <source>Linearised response by damping factor</source>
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
   <source>Acceleration / nonlinear</source>
   <translation>加速度 / 非線形</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The peak roof acceleration divided by that of the nonlinear analysis.</source>
   <translation>頂部の最大加速度の、非線形解析に対する比。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>Drift / nonlinear</source>
   <translation>層間変位 / 非線形</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/wind_sheet.cpp" />
   <source>The sum of the peak story drifts divided by that of the nonlinear analysis.</source>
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
   <translation>1次モードの減衰定数は、%1 s で終わる窓で最大の %2% となり、記録全体では %3% である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>ARX of order %1 at %2 s. Lines are expanding windows from the start; markers are sliding windows of %3 s, plotted at their centres. Windows with an unstable pole are omitted.</source>
   <translation>次数 %1、時間刻み %2 s の ARX モデル。線は先頭から伸ばした窓、点は長さ %3 s の窓（中央の時刻）である。極が安定しない窓は除いている。</translation>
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
   <source>Mode %1, expanding</source>
   <translation>%1次（累積窓）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Mode %1, sliding</source>
   <translation>%1次（移動窓）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Dampers of story %1 (most heavily loaded)</source>
   <translation>第%1層のダンパー（負担が最大）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/studies/window_sheet.cpp" />
   <source>Energy, with final percentages</source>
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
   <source>&amp;Copy table</source>
   <translation>表をコピー(&amp;C)</translation>
  </message>
  <message>
   <location filename="../../ui/figures/table_view.cpp" />
   <source>&amp;Export table…</source>
   <translation>表を書き出す(&amp;E)…</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>Peaks by device</source>
   <translation>ダンパー別の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>Nominal size</source>
   <translation>基準容量</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>The horizontal value for the device itself, excluding its brace.</source>
   <translation>水平方向の値で、支持部材を含まないダンパー本体のもの。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>The energy dissipated over the whole motion.</source>
   <translation>地震動の全継続時間での吸収エネルギー。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>Stroke divided by yield drift.</source>
   <translation>ストロークを降伏変位で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>Cumulative ductility</source>
   <translation>累積塑性変形倍率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>Hysteretic energy divided by yield force × yield drift.</source>
   <translation>履歴吸収エネルギーを降伏荷重×降伏変位で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>%1, story %2</source>
   <translation>%1（第%2層）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>%1, story %2, line %3</source>
   <translation>%1（第%2層、%3通り）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/device_results.cpp" />
   <source>%1: peak %2</source>
   <translation>%1: 最大 %2</translation>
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
   <source>Device force of story %1</source>
   <translation>第%1層のダンパー力</translation>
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
   <source>Energy (balance error %1%)</source>
   <translation>エネルギー（収支誤差 %1%）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Frame of story %1</source>
   <translation>第%1層の架構</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Devices of story %1</source>
   <translation>第%1層のダンパー</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/history_figures.cpp" />
   <source>Existing hysteretic damper</source>
   <translation>既存の履歴ダンパー</translation>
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
   <source>Ground motion scale factor</source>
   <translation>入力倍率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>As specified</source>
   <translation>倍率 1</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Maximum drift ratio by scale factor</source>
   <translation>倍率ごとの最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>A collapse counts as larger than any drift.</source>
   <translation>倒壊は、どの層間変位よりも大きいものとして扱う。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>Collapses</source>
   <translation>倒壊数</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/ida_figure.cpp" />
   <source>The number of motions under which the building collapses.</source>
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
   <source>Select a motion to show it in every tab.</source>
   <translation>選択すると、すべてのタブでその結果を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Lower- or upper-bound device properties.</source>
   <translation>ダンパー特性の下限値または上限値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>The maximum over the stories.</source>
   <translation>全層の最大値。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>The story with the maximum drift ratio.</source>
   <translation>層間変形角が最大となる層。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Peaks by story</source>
   <translation>各層の最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>A negative difference means that the method is unconservative.</source>
   <translation>差が負の場合、その解析法は危険側である。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Peaks by method</source>
   <translation>手法ごとの最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Max. drift ratio</source>
   <translation>最大層間変形角</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Difference from time history</source>
   <translation>時刻歴応答解析との差</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/peak_tables.cpp" />
   <source>Roof displacement</source>
   <translation>頂部変位</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Existing devices</source>
   <translation>既存ダンパーのみ</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Distribution of the story shear</source>
   <translation>層せん断力の負担率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Fraction of story shear</source>
   <translation>負担率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Frame</source>
   <translation>架構</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Added column force</source>
   <translation>柱の付加軸力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Axial force</source>
   <translation>軸力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Forces by story</source>
   <translation>各層の応力</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Carried by frame</source>
   <translation>架構の負担率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Carried by devices</source>
   <translation>ダンパーの負担率</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Change</source>
   <translation>増減</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Relative to the building without the added devices.</source>
   <translation>付加ダンパーのない建物に対する増減。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Effect of the retrofit</source>
   <translation>補強の効果</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Added h by cycle</source>
   <translation>付加減衰 h（1サイクル法）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>The added damping ratio ΣWc / (4π Ws), from one cycle at the peak strokes.</source>
   <translation>最大ストロークでの1サイクルから求めた付加減衰定数 ΣWc / (4π Ws)。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Added h by energy</source>
   <translation>付加減衰 h（エネルギー比法）</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>The inherent damping ratio × device energy / inherent damping energy.</source>
   <translation>構造減衰定数×ダンパーの吸収エネルギー／構造減衰の吸収エネルギー。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>The added column force assumes that the devices of a line are stacked in one bay %1 wide.</source>
   <translation>柱の付加軸力は、各通りのダンパーをスパン %1 の同一構面に連層配置するものとして求めた。</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Roof level</source>
   <translation>屋上階</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Top of story %1</source>
   <translation>第%1層の上の床</translation>
  </message>
  <message>
   <location filename="../../ui/figures/verify/review_figures.cpp" />
   <source>Floor response spectra, 5% damping</source>
   <translation>床応答スペクトル（減衰定数 5%）</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Import story table</source>
   <translation>層の表の読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Table</source>
   <translation>表</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The table that is shown. All tables are used, and are joined by their story names.</source>
   <translation>表示する表。すべての表を層名で結合して使用する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Add file…</source>
   <translation>ファイルを追加…</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Joins another table to these, such as the masses or the pushover curves.</source>
   <translation>質量や荷重変形曲線など、別の表を結合する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Along Y</source>
   <translation>Y 方向</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Imported stories</source>
   <translation>読み取った層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Imported building</source>
   <translation>読み込んだ建物</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Pushover fit</source>
   <translation>荷重変形曲線の近似</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Periods</source>
   <translation>固有周期</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Columns and notes</source>
   <translation>採用列と注記</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Use this for a revised table of the same building. Otherwise the bounds on the dampers, the locks and the force limits are reset, since they were set for another building.</source>
   <translation>同じ建物の改訂版の表に用いる。オフの場合、別の建物に対して設定したダンパーの上限値、設置不可の指定、力の制限値は解除する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>A stick model in one direction, or a plan model with torsion.</source>
   <translation>1方向の質点系モデル、またはねじれを考慮する立体モデル。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Stick model, X</source>
   <translation>質点系（X 方向）</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Stick model, Y</source>
   <translation>質点系（Y 方向）</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Plan model</source>
   <translation>立体モデル</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The overall plan dimension.</source>
   <translation>平面の全体寸法。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The plan's lower left corner, in the coordinates of the table's centres.</source>
   <translation>表の重心・剛心の座標系における、平面の左下隅の位置。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Plan size X</source>
   <translation>平面寸法 X</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>required</source>
   <translation>要入力</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Plan size Y</source>
   <translation>平面寸法 Y</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Corner X</source>
   <translation>左下隅 X</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Corner Y</source>
   <translation>左下隅 Y</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The height of every story, since no column gives it.</source>
   <translation>階高の列がないため、全層の階高を指定する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>From the table</source>
   <translation>表の指定による</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The hysteresis rule of every story that yields.</source>
   <translation>降伏するすべての層の履歴則。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Whether the stiffness comes from its column or from the pushover curves.</source>
   <translation>剛性を表の列と荷重変形曲線のどちらから求めるか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>As tabulated</source>
   <translation>表の値</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>From pushover curves</source>
   <translation>荷重変形曲線から</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>End of fit</source>
   <translation>近似の終点</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The drift ratio at which the third branch touches each curve.</source>
   <translation>第 3 勾配が各曲線に接する層間変形角。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>last point</source>
   <translation>最終点</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>First row</source>
   <translation>先頭行</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Whether the table runs from the ground up or from the roof down.</source>
   <translation>表の並びが最下層からか最上層からか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>From the story numbers</source>
   <translation>層の番号に従う</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Lowest story</source>
   <translation>最下層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Top story</source>
   <translation>最上層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Sheet</source>
   <translation>シート</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The sheet of the workbook to read.</source>
   <translation>読み込むシート。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Hidden cells</source>
   <translation>非表示のセル</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Whether a workbook's hidden rows and columns are read.</source>
   <translation>ブックの非表示の行と列を読み込むかどうか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Ignore</source>
   <translation>除外する</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Include</source>
   <translation>読み込む</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Decimal mark</source>
   <translation>小数点</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The decimal separator used in the file.</source>
   <translation>小数点に使われている記号。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Detect from the table</source>
   <translation>自動判別</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Point: 1.25</source>
   <translation>ピリオド: 1.25</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Comma: 1,25</source>
   <translation>カンマ: 1,25</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Encoding</source>
   <translation>文字コード</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The character encoding of the file.</source>
   <translation>ファイルの文字の符号化方式。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>%1. Enter it on the left.</source>
   <translation>%1。左側で指定すること。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Load case</source>
   <translation>荷重ケース</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>The load case whose results are imported.</source>
   <translation>結果を採用する荷重ケース。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Choose…</source>
   <translation>選択…</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Reading…</source>
   <translation>読み込み中…</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>All with story data</source>
   <translation>層のデータがある全シート</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Along X</source>
   <translation>X 方向</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Stories: %1, replacing the current %2. The fundamental period is about %3 s.</source>
   <translation>現在の %2 層を %1 層に置き換える。1次固有周期は約 %3 s である。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>No yield force is given, so every story stays elastic: add pushover curves here, or enter the strengths later under Edit &gt; All story properties.</source>
   <translation>降伏耐力がないため、全層が弾性となる。ここで増分解析の曲線を追加するか、後で「編集 &gt; 層の全諸元」で耐力を入力すること。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Periods: %1</source>
   <translation>固有周期: %1</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>More under "Columns and notes": %1.</source>
   <translation>ほか %1 件は「採用列と注記」に示す。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Columns used</source>
   <translation>採用した列</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Keep the current bounds and locks</source>
   <translation>現在の上限値と設置不可の指定を保持する</translation>
  </message>
  <message>
   <location filename="../../ui/imports/detail/story_import_dialog.cpp" />
   <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls);;All files (*)</source>
   <translation>表 (*.csv *.tsv *.txt *.xlsx *.xls);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>More options</source>
   <translation>詳細設定</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>File contents</source>
   <translation>内容</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Whether the file contains an acceleration time history or a response spectrum.</source>
   <translation>ファイルの内容が時刻歴波形か応答スペクトルか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Accelerogram</source>
   <translation>加速度波形</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Response spectrum</source>
   <translation>応答スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Time step</source>
   <translation>時間刻み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The time between samples. Unevenly spaced samples are resampled to it.</source>
   <translation>データの時間間隔。不等間隔の場合はこの値で再サンプリングする。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The damping ratio of the spectrum in the file. It is converted to 5%.</source>
   <translation>スペクトルの減衰定数。5% に換算する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>First column</source>
   <translation>第1列</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The abscissa of the spectrum.</source>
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
   <source>Value order</source>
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
   <source>Down columns: one per channel</source>
   <translation>列方向: 列ごとに1成分</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Header lines</source>
   <translation>ヘッダー行数</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The number of lines above the values, in a file of unrecognised format.</source>
   <translation>既知の形式でないファイルで、値の前にある行数。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>What to do with a workbook's hidden rows and columns.</source>
   <translation>ブックの非表示の行と列の扱い。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Show the less common options.</source>
   <translation>通常は不要な設定を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>From the file</source>
   <translation>ファイルの記載どおり</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>from the file</source>
   <translation>ファイルの記載どおり</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Unit</source>
   <translation>単位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The unit of the numbers in the file. 1 gal is 1 cm/s².</source>
   <translation>ファイル内の数値の単位。1 gal は 1 cm/s² である。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Unit factor</source>
   <translation>単位の倍率</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The value of 1 in the file, in that unit: 10 for ×10 gal, or the value of one count.</source>
   <translation>ファイル中の 1 がその単位でいくつに当たるか。×10 gal なら 10、カウント値なら 1 カウントあたりの値。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>the factor must be greater than 0</source>
   <translation>倍率は 0 より大きくなければならない</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>From the file: %1</source>
   <translation>ファイルの記載どおり: %1</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Column</source>
   <translation>列</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>Which of the file's spectra to import.</source>
   <translation>ファイル内のどのスペクトルを使うか。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>The name of the workbook's sheet to read.</source>
   <translation>読み込むシートの名前。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/file_answers.cpp" />
   <source>first sheet</source>
   <translation>先頭のシート</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Import earthquakes</source>
   <translation>地震動の読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>no earthquake is ticked</source>
   <translation>チェックされた地震動がない</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Earthquakes in the files</source>
   <translation>ファイル内の地震動</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>The ticked earthquakes are added. Select one to preview it.</source>
   <translation>チェックした地震動を追加する。選択すると内容を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Apply this file's settings to the other files that require them.</source>
   <translation>このファイルの指定を、未指定の他のファイルにも適用する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Design for</source>
   <translation>設計に用いる地震動</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>The earthquakes for which the dampers are then designed.</source>
   <translation>追加後、ダンパーの設計に用いる地震動。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>These and the current earthquakes</source>
   <translation>これらと現在の地震動</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>These earthquakes only</source>
   <translation>これらのみ</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>The current earthquakes only</source>
   <translation>現在の地震動のみ</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Scale to the PGV of each level (%1)</source>
   <translation>各レベルの最大速度に基準化する（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Adds each record to every performance level, at the peak ground velocity that the code preset gives that level. Otherwise the records join the last level as recorded.</source>
   <translation>各観測波を、基準プリセットが定める最大速度に基準化して全レベルに追加する。外すと、原波のまま最後のレベルに追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>input required</source>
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
   <source>The folder contains no files.</source>
   <translation>フォルダーにファイルがない。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Apply to the other files that need input (%1)</source>
   <translation>未指定の他のファイル（%1）にも適用</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>%1: %2. Enter it on the left.</source>
   <translation>%1: %2。左側で指定すること。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Add %1 earthquakes</source>
   <translation>地震動を %1 件追加</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Import records or spectra</source>
   <translation>観測波・スペクトルの読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_earthquakes.cpp" />
   <source>Import a suite</source>
   <translation>地震動群の読み込み</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Not used</source>
   <translation>使わない</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Elevation</source>
   <translation>床の高さ</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Post-yield ratio</source>
   <translation>降伏後剛性比</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Mass component</source>
   <translation>質量の内訳</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Weight component</source>
   <translation>重量の内訳</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Cumulative mass</source>
   <translation>累積質量</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Cumulative weight</source>
   <translation>累積重量</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Cracking force</source>
   <translation>ひび割れ耐力</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Cracked ratio K2/K1</source>
   <translation>第 2 剛性比 K2/K1</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Cracked stiffness K2</source>
   <translation>第 2 剛性 K2</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Post-yield stiffness</source>
   <translation>降伏後剛性</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Secant ratio at yield</source>
   <translation>降伏点剛性低下率</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Cracking drift</source>
   <translation>ひび割れ変位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Ultimate drift</source>
   <translation>終局変位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Ultimate force</source>
   <translation>終局耐力</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Hysteresis rule</source>
   <translation>履歴則</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Unloading exponent</source>
   <translation>除荷剛性低下指数</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Bending stiffness EI</source>
   <translation>曲げ剛性 EI</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Tower or diaphragm</source>
   <translation>棟・剛床</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Location</source>
   <translation>位置</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Source table</source>
   <translation>元の表</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>In the first rows, set the type, unit and direction of each column.</source>
   <translation>先頭の行で、各列の内容、単位、方向を指定する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Column type</source>
   <translation>列の種類</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Type of column %1</source>
   <translation>%1列目の内容</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Each row is one story, with the mass or weight of the floor above it and that floor's elevation above the ground.</source>
   <translation>1行が1層で、その上の床の質量または重量と、地面からの床の高さを表す。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Unit of column %1</source>
   <translation>%1列目の単位</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>The unit of the numbers in this column.</source>
   <translation>この列の数値の単位。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Direction of column %1</source>
   <translation>%1 列目の方向</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>The direction that this column applies to.</source>
   <translation>この列が対象とする方向。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_cells.cpp" />
   <source>Any</source>
   <translation>共通</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Check periods</source>
   <translation>固有周期の照合</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Fit periods</source>
   <translation>固有周期に合わせる</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Fit the model to these periods</source>
   <translation>モデルをこの周期に合わせる</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>longest first, such as 1.25 0.43 0.26</source>
   <translation>長い順（例: 1.25 0.43 0.26）</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>The periods from the frame analysis program, or measured periods. For a stick model, enter the modes in its direction only.</source>
   <translation>骨組解析プログラムの固有周期、または実測周期。質点系モデルではその方向のモードのみを指定する。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>One factor on the stiffness matches the fundamental period. Two or more periods also set the bending contribution.</source>
   <translation>剛性に一律の係数を乗じて 1 次周期を合わせる。周期が 2 つ以上あれば曲げ変形の割合も定める。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Period comparison</source>
   <translation>固有周期の比較</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Reference periods (s)</source>
   <translation>照合する固有周期 (s)</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Reference</source>
   <translation>照合値</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_periods.cpp" />
   <source>Fitted</source>
   <translation>調整後</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Refit</source>
   <translation>再近似</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Story of the pushover curve</source>
   <translation>荷重変形曲線の層</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>The story whose curve is shown, with the RMS error of its fit.</source>
   <translation>曲線を表示する層と、その近似の RMS 誤差。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Discards the break points that were dragged in this story.</source>
   <translation>この層でドラッグした折れ点を元に戻す。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Drag a break point to change the fit.</source>
   <translation>折れ点をドラッグすると近似を変更できる。</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Story %1, %2: error %3%</source>
   <translation>第 %1 層 %2: 誤差 %3%</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Story %1: RMS error %2% of the maximum shear</source>
   <translation>第 %1 層: RMS 誤差は最大せん断力の %2%</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Pushover curve</source>
   <translation>荷重変形曲線</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Trilinear fit</source>
   <translation>トリリニア近似</translation>
  </message>
  <message>
   <location filename="../../ui/imports/import_story_table_pushover.cpp" />
   <source>Cracking</source>
   <translation>ひび割れ</translation>
  </message>
  <message>
   <location filename="../../ui/language/language_menu.cpp" />
   <source>System language</source>
   <translation>システムの設定に従う</translation>
  </message>
  <message>
   <location filename="../../ui/language/language_menu.cpp" />
   <source>Dashpot will use this language the next time it starts.</source>
   <translation>次回の起動から日本語で表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/language/language_menu.cpp" />
   <source>&amp;Language</source>
   <translation>言語 / Language(&amp;L)</translation>
  </message>
  <message>
   <location filename="../../ui/report/detail/report_language.cpp" />
   <source>Level %1</source>
   <translation>レベル%1</translation>
  </message>
  <message>
   <location filename="../../ui/report/detail/report_language.cpp" />
   <source>Contents</source>
   <translation>目次</translation>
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
   <location filename="../../ui/report/layout/block_flow.cpp" />
   <source>(continued)</source>
   <translation>（続き）</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/front_matter.cpp" />
   <source>Signature</source>
   <translation>署名</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/front_matter.cpp" />
   <source>Date</source>
   <translation>日付</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>%1  ·  Page %2 of %3</source>
   <translation>%1  ·  %2 / %3 ページ</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Damper design report</source>
   <translation>制振ダンパー設計計算書</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Program</source>
   <translation>プログラム</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Prepared by</source>
   <translation>作成</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>Checked by</source>
   <translation>照査</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>logo "%1"</source>
   <translation>ロゴ「%1」</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/pages.cpp" />
   <source>it is not a PNG or JPEG picture that can be read</source>
   <translation>読み込める PNG または JPEG 画像ではない</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/summary_page.cpp" />
   <source>Pass/fail matrix: the %1 highest demand/capacity (D/C) ratios of %2. The complete matrix follows the contents.</source>
   <translation>設計クライテリアの判定表（全 %2 項目のうち検定比の大きい %1 項目）。全項目は目次の後に示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/summary_page.cpp" />
   <source>The notes follow the contents.</source>
   <translation>備考は目次の後に示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/layout/table_flow.cpp" />
   <source>(continued: remaining columns)</source>
   <translation>（続き：残りの列）</translation>
  </message>
  <message>
   <location filename="../../ui/report/printing.cpp" />
   <source>the printer</source>
   <translation>プリンター</translation>
  </message>
  <message>
   <location filename="../../ui/report/printing.cpp" />
   <source>it, or its output file, could not be opened</source>
   <translation>本体または出力ファイルを開けなかった</translation>
  </message>
  <message>
   <location filename="../../ui/report/printing.cpp" />
   <source>it refused page {}</source>
   <translation>{} ページを出力できなかった</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>The section “%1” could not be completed: %2</source>
   <translation>「%1」の章は作成できなかった：%2</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>Warnings</source>
   <translation>警告</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>The analyses raised no warnings.</source>
   <translation>解析で警告はなかった。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>See the warning in section %1.</source>
   <translation>第%1章の警告を参照のこと。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report.cpp" />
   <source>See the %1 warnings in section %2.</source>
   <translation>第%2章の警告（%1 件）を参照のこと。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>Code requirement not satisfied: {} ({}).</source>
   <translation>基準の規定を満たしていない：{}（{}）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>The layout was not checked under independent ground motions: {}</source>
   <translation>設計に用いていない地震動による検討は行えなかった：{}</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>Current optimum</source>
   <translation>現在の最適配置</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_analysis.cpp" />
   <source>Current optimum {}</source>
   <translation>現在の最適配置 {}</translation>
  </message>
  <message>
   <location filename="../../ui/report/report_docx.cpp" />
   <source>Logo</source>
   <translation>ロゴ</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/checklist_section.cpp" />
   <source>Requirements of the code preset “%1”.</source>
   <translation>「%1」の規定に対する確認結果。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_ida_section.cpp" />
   <source>Each design ground motion is scaled up in steps, and a time-history analysis is run at each scale factor. A factor of 1 is the ground motion as defined in the project.</source>
   <translation>各設計用地震動を段階的に増幅し、倍率ごとに時刻歴応答解析を行う。倍率 1 は設定した入力地震動そのものである。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_ida_section.cpp" />
   <source>Response of each layout to increasing ground motion intensity.</source>
   <translation>入力倍率と各配置の応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_pushover_section.cpp" />
   <source>Two opposite impulses of ground velocity represent a near-fault pulse. For each layout and velocity, the second impulse is timed to maximise the input energy.</source>
   <translation>断層近傍のパルスを、地動速度の逆向きの2つのインパルスで表す。第2インパルスは、配置と入力速度ごとに、入力エネルギーが最大となる時刻に作用させる。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_pushover_section.cpp" />
   <source>Response of each layout to a double impulse of increasing velocity.</source>
   <translation>ダブルインパルスの入力速度と各配置の応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_pushover_section.cpp" />
   <source>Double-impulse pushover of the layouts</source>
   <translation>各配置のダブルインパルス・プッシュオーバー</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_section.cpp" />
   <source>The layouts compared.</source>
   <translation>配置の比較。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_section.cpp" />
   <source>The cost, the D/C ratio and the result cover all levels.</source>
   <translation>コスト、検定比および判定は全レベルに対する値である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/comparison_section.cpp" />
   <source>Elevations of the layouts, with the devices drawn to a common scale.</source>
   <translation>各配置の立面図。ダンパーは同じ縮尺で示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>No response was computed</source>
   <translation>応答は計算されていない</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The project defines no ground motion.</source>
   <translation>入力地震動が設定されていない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>By the spectrum estimate it %1.</source>
   <translation>応答スペクトル法の推定では、%1。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The required confidence is not reached</source>
   <translation>所要の信頼度に達していない</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The %1-story building is analysed as %2. Its first period without added devices is %3 s.</source>
   <translation>対象は%1層の建物で、%2により解析する。補強前の1次固有周期は %3 s である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The design criteria do not cover %1.</source>
   <translation>%1は判定の対象に含まない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The cost is from the prices of the catalogue.</source>
   <translation>コストはカタログ価格による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The cost is an estimate from the default cost model, in US dollars, and not a quotation.</source>
   <translation>コストは既定のコストモデルによる概算（米ドル）であり、見積りではない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>The cost is an estimate from the project's cost model.</source>
   <translation>コストは設定したコストモデルによる概算である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>%1 of the %2 items of the code checklist are not satisfied.</source>
   <translation>基準チェックリストの %2 項目のうち %1 項目を満たしていない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>Device distribution and peak response.</source>
   <translation>ダンパー配置と最大応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>Pass/fail matrix. D/C is the demand/capacity ratio.</source>
   <translation>設計クライテリアの判定表。検定比は応答値／制限値である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/conclusion_section.cpp" />
   <source>Summary</source>
   <translation>検討結果の概要</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The undeformed frame and its lowest modes. Added dampers are dashed.</source>
   <translation>骨組の形状と低次モード。破線は付加ダンパーを示す。</translation>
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
   <source>Peak responses by response spectrum analysis.</source>
   <translation>応答スペクトル法による最大応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Drift, stress and uplift</source>
   <translation>層間変形角・応力・引抜き力</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Time history and frequency response</source>
   <translation>時刻歴応答と周波数応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Response to the first ground motion.</source>
   <translation>1波目の地震動に対する応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Steady-state roof amplitude under harmonic ground acceleration.</source>
   <translation>調和地動加速度に対する頂部の定常振幅。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Minimum roof displacement</source>
   <translation>頂部変位の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>A search from %1 random starting points (maximum period: %2; stress limit: %3) gave these designs. They are not proven global optima.</source>
   <translation>%1 通りのランダムな初期値からの探索（周期の上限 %2、応力の制限値 %3）により次の設計を得た。大域的最適解である保証はない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Minimum added damping</source>
   <translation>付加減衰の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The results above with added dampers use the sizes in the model data, not these.</source>
   <translation>前掲の付加ダンパーありの結果は、この値ではなくモデルの諸元の値による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The constrained response, before and after the dampers are added.</source>
   <translation>制限対象の応答（ダンパーの付加前と付加後）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>With the minimum added damping: {}</source>
   <translation>最小の付加減衰: {}</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>The earthquake is “%1”. Response spectrum analysis combines the modes by SRSS, each with %2 damping plus that of the dampers. Time-history analysis uses Rayleigh damping and large-displacement bars. Members remain elastic. Gravity is included in the bar forces and reactions, but not in the stiffness. Buckling and the strength of beams and columns are not checked.</source>
   <translation>入力地震動は「%1」とする。応答スペクトル法では、各モードの減衰定数を %2 にダンパーの分を加えた値とし、SRSS 法で合成する。時刻歴応答解析ではレイリー減衰を用い、棒材の大変位を考慮する。部材は弾性とする。自重は棒材の軸力と反力に含めるが、剛性には考慮しない。座屈と柱・梁の耐力は検討していない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/frame_section.cpp" />
   <source>Plane frame</source>
   <translation>平面骨組</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>%1 to %2, by story</source>
   <translation>%1〜%2（層ごと）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>total size</source>
   <translation>総容量</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>total peak force</source>
   <translation>最大減衰力の総和</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>cost</source>
   <translation>コスト</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The objective is to minimise the %1 of the added devices (%2), subject to the design criteria.</source>
   <translation>設計クライテリアを満たす範囲で、付加ダンパー（%2）の%1を最小とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>All criteria are checked with lower- and upper-bound device properties, at %1 and %2 times nominal.</source>
   <translation>すべてのクライテリアを、ダンパー特性のばらつき（基準値の %1 倍および %2 倍）を考慮して確認する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The objective is to distribute %1 so as to minimise the sum of the drift transfer function amplitudes at mode %2.</source>
   <translation>%2次モードにおける層間変位の伝達関数振幅の総和が最小となるよう、%1 を配置する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The objective is to place %1 increments of %2 so that, under the critical double impulse of %3, the peak drift stays within %4.</source>
   <translation>%3 の極限的ダブルインパルスに対して最大層間変位が %4 以内となるよう、%2 の増分を %1 回配置する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>each story's yield drift</source>
   <translation>各層の降伏変位</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The existing devices, “%1”, are part of the optimised layout. Any other layout has only the devices that it lists.</source>
   <translation>既存ダンパー「%1」は最適配置に含まれる。その他の配置は、記載したダンパーのみを持つ。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>Design criteria. The statistic is taken over the ground motions of each level.</source>
   <translation>設計クライテリア。評価値はレベルごとの地震動について求める。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>Ground motions</source>
   <translation>入力地震動</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>Limits</source>
   <translation>制限値</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>The cost of each bay with a device is %1 + %2 × F^%3, where F is its peak force in %4. In a scheduled layout, catalogue prices replace the second term.</source>
   <translation>ダンパーを設置する1構面あたりのコストは %1 + %2 × F^%3 とする。F はその最大減衰力（%4）である。製品を選定した配置では、第2項をカタログ価格に置き換える。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/goal_wording.cpp" />
   <source>These are default coefficients, an approximate fit for viscous dampers in US dollars, and not a quotation.</source>
   <translation>これらの係数は粘性ダンパーの概算（米ドル）による既定値であり、見積りではない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>%1 synthetic motions of %2 s (seed %3), whose mean spectrum is within %4% of the target from %5 to %6 s</source>
   <translation>継続時間 %2 s の模擬地震動 %1 波（シード %3）。平均スペクトルと目標の差は %5～%6 s で %4% 以内</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>%1; Jennings envelope</source>
   <translation>%1。Jennings 型包絡関数</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Fit of the records to the target: the ratio of their %1 to it, from %2 to %3 s.</source>
   <translation>観測波の目標スペクトルへの適合度（%2〜%3 s における%1の目標に対する比）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Number of records</source>
   <translation>波数</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Min. ratio</source>
   <translation>最小比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>At period</source>
   <translation>その周期</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Mean ratio</source>
   <translation>平均比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>At %1, the total scale factor of “%2” is %3, which exceeds %4.</source>
   <translation>%1 では「%2」の総倍率が %3 であり、%4 を超える。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Ground motions as analysed.</source>
   <translation>解析に用いた地震動の諸元。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Ground motions of %1 as analysed.</source>
   <translation>解析に用いた地震動の諸元（%1）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Fit to the target spectrum, from the ratio Sa / target at 5% damping.</source>
   <translation>目標スペクトルへの適合度（減衰定数 5% の応答スペクトル比による）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>For notification waves, the customary limits are a minimum ratio of 0.85, a coefficient of variation of 0.05 and a mean error of 0.02.</source>
   <translation>告示波の適合条件は、慣用的に最小応答スペクトル比 0.85 以上、変動係数 0.05 以下、平均値誤差 0.02 以下である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Sources and scaling of the ground motions.</source>
   <translation>入力地震動の出典と基準化。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>second impulse at its critical timing</source>
   <translation>第2インパルスは極限的タイミングで作用</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>not used in the design criteria</source>
   <translation>判定の対象外</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>target spectrum of the records</source>
   <translation>観測波の目標スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>%1; %2</source>
   <translation>%1。%2</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>Response spectra at 5% damping, including all scale factors.</source>
   <translation>入力地震動の応答スペクトル（h = 5%、倍率を含む）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>The pale lines are the individual motions.</source>
   <translation>淡色の線は個々の地震動を示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/hazards_section.cpp" />
   <source>The thin dashed lines are the target spectra.</source>
   <translation>細い破線は目標スペクトルを示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Line %1, under “%2”.</source>
   <translation>%1通り、「%2」による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Under “%1”.</source>
   <translation>「%1」による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Governing ground motion</source>
   <translation>支配的な地震動</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Ground acceleration.</source>
   <translation>入力加速度の時刻歴。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Story drift history.</source>
   <translation>層間変位の時刻歴。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Energy balance of the building, and hysteresis loop of the governing story.</source>
   <translation>建物全体のエネルギー収支と、支配的な層の履歴ループ。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Device hysteresis loops under “%1”.</source>
   <translation>「%1」によるダンパーの履歴ループ。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Hysteresis loops of the %1 devices with the largest forces under “%2”.</source>
   <translation>「%2」で減衰力が大きい %1 箇所のダンパーの履歴ループ。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Device demands</source>
   <translation>ダンパーの応答値</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Peak device demands, as horizontal totals per bay.</source>
   <translation>ダンパー別の最大応答（1構面あたりの水平方向の合計）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/histories_section.cpp" />
   <source>Devices and time histories</source>
   <translation>ダンパーの応答と時刻歴</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The building has no added viscous dampers.</source>
   <translation>建物に付加粘性ダンパーはない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The building includes the dampers of “%1”.</source>
   <translation>建物には「%1」のダンパーを設置している。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The signals are measured.</source>
   <translation>信号は実測値である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The signals come from a linear time-history analysis of the model.</source>
   <translation>信号はモデルの弾性時刻歴応答である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The signals come from a nonlinear time-history analysis of the model.</source>
   <translation>信号はモデルの非線形時刻歴応答である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Only %1 to %2 s and %3 to %4 Hz are used, and the modes are numbered within that band.</source>
   <translation>%1〜%2 s、%3〜%4 Hz のみを対象とし、モード次数はこの帯域内で数える。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The floor forces are taken from %1.</source>
   <translation>層風力は %1 による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>The across-wind forces are generated with seed %1: %2 at the roof for %3 s, a width of %4, vortex shedding at %5 Hz with a bandwidth of %6, a lift coefficient of %7, a profile exponent of %8 and a correlation length of %9 widths.</source>
   <translation>風直角方向の風力はシード %1 で生成した。頂部風速 %2、継続時間 %3 s、見付幅 %4、渦放出振動数 %5 Hz、バンド幅 %6、変動揚力係数 %7、べき指数 %8、相関長さは見付幅の %9 倍である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Signals and spectra</source>
   <translation>信号とスペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Identified and analytical modes</source>
   <translation>同定モードと解析モデルの比較</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/identification_section.cpp" />
   <source>Variation with time</source>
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
   <source>Story damping ratio</source>
   <translation>層減衰定数</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Max. added C</source>
   <translation>付加 C の上限</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Catalogue devices of the layout. Prices are in the catalogue's currency.</source>
   <translation>配置を構成する製品。価格はカタログの通貨による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>%1, line %2</source>
   <translation>%1（%2通り）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>The layout “%1” has no devices.</source>
   <translation>配置「%1」にはダンパーがない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Devices of “%1”: %2. Properties are nominal, and are horizontal totals per bay.</source>
   <translation>「%1」の%2の諸元（基準値、1構面あたりの水平方向の合計）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Elevation of the layout. The length of each symbol shows the size of the device.</source>
   <translation>ダンパー配置の立面。記号の長さはダンパーの容量を表す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/layout_section.cpp" />
   <source>Device layout</source>
   <translation>ダンパー配置</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were sized by sequential quadratic programming on the response spectrum estimate, and the result was then verified by time-history analysis.</source>
   <translation>ダンパー量は応答スペクトル法の推定値に対する逐次二次計画法で求め、その結果を時刻歴応答解析で確認した。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The devices were sized by optimisation based on nonlinear time-history analysis. The problem is not convex, so the result is the best design found and not a proven minimum.</source>
   <translation>ダンパーの容量は、非線形時刻歴応答解析に基づく最適化により定めた。この問題は非凸であるため、結果は探索で得られた最良解であり、最小であることの証明はない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were added in increments. While a story exceeded its target, each increment went where it reduced that story's drift most; after that, where it reduced the sum of all drifts most.</source>
   <translation>ダンパーは増分ごとに配置した。目標を超える層がある間はその層の層間変位が最も下がる位置に、その後は全層の層間変位の和が最も下がる位置に配置した。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The dampers were optimised on the transfer function of the elastic building, from several starting points.</source>
   <translation>ダンパーは弾性建物の伝達関数に基づき、複数の初期値から最適化した。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The layout was specified in the project, and was checked against the design criteria.</source>
   <translation>設定したダンパー配置について、設計クライテリアに対する検討を行った。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>By that estimate, no layout satisfies the criteria with less than %1.</source>
   <translation>この推定によれば、%1 未満で設計クライテリアを満たす配置はない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>No device may be placed in %1.</source>
   <translation>%1にはダンパーを配置できない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>story %1 of line %2</source>
   <translation>%2通りの第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The size of the added devices has an upper bound.</source>
   <translation>付加ダンパーの容量には上限を設けている。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The criteria must also be satisfied under %1% of independent ground motion suites.</source>
   <translation>設計に用いていない地震動群の %1% に対しても、設計クライテリアを満たすものとする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The spectrum estimate combines the modes by CQC, and the two directions by SRSS.</source>
   <translation>応答スペクトル法では、各モードを CQC 法で、2方向を SRSS 法で合成する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The spectrum estimate combines the modes by CQC.</source>
   <translation>応答スペクトル法では、各モードを CQC 法で合成する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The spectrum estimate combines the modes by SRSS.</source>
   <translation>応答スペクトル法では、各モードを SRSS 法で合成する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The stories take their secant stiffness and equivalent damping at the estimated drift.</source>
   <translation>各層には、推定層間変位における割線剛性と等価減衰を用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The frame is taken as elastic.</source>
   <translation>架構は弾性とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The damping ratio of each mode comes from the diagonal terms of the modal damping matrix. The damping correction of the spectrum is %1.</source>
   <translation>各モードの減衰定数は、モード減衰行列の対角項から求める。減衰によるスペクトルの補正は %1 とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The property modification factors multiply the damping coefficient, relief force and yield force of the added devices, but not their stiffness or mass. The statistic is taken at each bound, and the larger result is reported.</source>
   <translation>特性変動係数は付加ダンパーの減衰係数、リリーフ荷重および降伏荷重に乗じ、剛性と質量には乗じない。評価値は上限と下限のそれぞれについて求め、大きい方を示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Each ground motion pair is applied in both orientations.</source>
   <translation>2方向の地震動の組は、入力方向を入れ替えた場合も解析する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Each ground motion pair is applied in one orientation.</source>
   <translation>2方向の地震動の組は、入力方向を入れ替えずに解析する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The centres of mass are shifted by ±%1% of the plan dimension for accidental eccentricity.</source>
   <translation>偶発偏心として、重心を平面寸法の ±%1% 移動させる。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Accidental eccentricity is not included.</source>
   <translation>偶発偏心は考慮しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>%1 to %2</source>
   <translation>%1〜%2</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Nonlinear time-history analyses start from rest and continue for at least two first-mode periods after the ground motion ends. The time step is halved until the peak drifts change by no more than %1%; the steps used were %2 s.</source>
   <translation>時刻歴応答解析は非線形とし、静止状態から始め、地震動の終了後も1次固有周期の2倍以上の時間まで続ける。時間刻みは最大層間変位の変化が %1% 以下となるまで半減させ、%2 s とした。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>A response within 0.2% above its limit is accepted.</source>
   <translation>制限値の超過が 0.2% 以内の応答は、制限値を満たすものとする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Structural model</source>
   <translation>解析モデルの仮定</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Devices and cost</source>
   <translation>ダンパーとコスト</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>The equations of motion are integrated by a central difference scheme in which the damping and a part of the initial stiffness are implicit.</source>
   <translation>運動方程式の数値積分には、減衰項と初期剛性の一部を陰的に扱う中央差分法を用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Analysis</source>
   <translation>解析条件</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/method_section.cpp" />
   <source>Method and assumptions</source>
   <translation>解析方法と仮定</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Stiffness K1</source>
   <translation>初期剛性 K1</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Story properties. The mass of a story is lumped at the floor above it.</source>
   <translation>各層の諸元。層の質量はその上の床に集約する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Note</source>
   <translation>備考</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Line %1, along x at y = %2: %3</source>
   <translation>%1通り（X方向、y = %2）: %3</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Line %1, along y at x = %2: %3</source>
   <translation>%1通り（Y方向、x = %2）: %3</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Backbones and hysteresis rules.</source>
   <translation>骨格曲線と履歴則。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>No frame.</source>
   <translation>架構なし。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Strength loss.</source>
   <translation>耐力低下。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Drift at peak strength</source>
   <translation>最大耐力時の層間変位</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Softening slope / K1</source>
   <translation>負勾配／K1</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Residual force</source>
   <translation>残留耐力</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Hysteretic dampers of the existing building.</source>
   <translation>既存建物の履歴ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Story backbones</source>
   <translation>各層の骨格曲線</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Backbone curves of the frame, labelled by story.</source>
   <translation>架構の骨格曲線。曲線の端に層を示す。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>Foundation and soil springs.</source>
   <translation>基礎と地盤ばね。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_section.cpp" />
   <source>The %6-story building is analysed as %1. Its height is %2, its mass %3 and its weight %4. Inherent damping is %5.</source>
   <translation>%6層の建物の解析モデルは%1とする。高さは %2、質量は %3、重量は %4 である。構造減衰は%5とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The floors are rigid diaphragms, and each frame line resists force in its own plane only. Drift limits apply to every line. Overall bending is not modelled.</source>
   <translation>床は剛床とし、各通りは面内方向の力のみを負担する。層間変形の制限値はすべての通りに適用する。全体曲げ変形は考慮しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The building is analysed in one horizontal direction, and torsion is not modelled. Overall bending is elastic. The story backbones and the devices act on the shear drift, and the drift limits apply to the total drift.</source>
   <translation>解析は水平1方向について行い、ねじれは考慮しない。全体曲げは弾性とする。層の復元力特性とダンパーはせん断変形成分に作用し、層間変形の制限値は曲げ成分を含む層間変形に適用する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The building is analysed in one horizontal direction. Torsion and overall bending are not modelled.</source>
   <translation>解析は水平1方向について行い、ねじれと全体曲げ変形は考慮しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The foundation is supported on linear sway and rocking springs and dashpots. Its rotation is included in the story drift, but does not deform the devices. Displacements are relative to the free field.</source>
   <translation>基礎は線形のスウェイ・ロッキングばねとダッシュポットで支持する。基礎の回転は層間変形に含まれるが、ダンパーは変形させない。変位は自由地盤に対する相対変位である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The base is fixed.</source>
   <translation>基礎は固定とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The building is isolated at %1. An isolation story has no stiffness-proportional damping, and is excluded from the drift ratio and collapse checks.</source>
   <translation>%1を免震層とする。免震層には剛性比例型減衰を与えず、層間変形角と倒壊の判定から除く。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>No story has a yield strength, so the frame remains elastic at any drift.</source>
   <translation>降伏耐力を設定した層がないため、架構は層間変位によらず弾性とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>Hysteresis rule of the stories: %1.</source>
   <translation>層の履歴則: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The Takeda rule is the simplified one, in which inner loops reload towards the previous peaks.</source>
   <translation>武田モデルは、内部ループが過去の最大点を指向する簡略型である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>Beyond the drift at peak strength, a backbone degrades to its residual force.</source>
   <translation>骨格曲線の最大耐力点を超えると、耐力は残留耐力まで低下する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>Strength loss is not modelled.</source>
   <translation>耐力低下は考慮しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>The force of a viscous damper is F = C·v^α, where v is its velocity and α the velocity exponent.</source>
   <translation>粘性ダンパーの減衰力は F = C·v^α とする（v は速度、α は速度指数）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>An oil damper is linear up to its relief force, and follows the post-relief damping coefficient beyond it.</source>
   <translation>オイルダンパーはリリーフ荷重まで線形とし、それ以降は2次減衰係数に従う。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>A hysteretic damper is bilinear, with kinematic hardening. Fatigue is not checked: compare its cumulative ductility with the product's capacity.</source>
   <translation>履歴ダンパーは移動硬化則のバイリニア型とする。疲労は検討していないため、累積塑性変形倍率を製品の保有性能と比較すること。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>A viscoelastic damper is a spring and a dashpot in parallel, independent of frequency and temperature.</source>
   <translation>粘弾性ダンパーはばねとダッシュポットの並列とし、振動数依存性と温度依存性は考慮しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>An inerter and its dashpot act in parallel, in series with their supporting spring. The inertance takes no ground load.</source>
   <translation>慣性質量とダッシュポットを並列とし、支持ばねと直列に接続する。慣性質量には地動による外力は作用しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>A tuned mass is connected to the floor above its story by a linear spring and dashpot. Its stroke is not limited.</source>
   <translation>TMD は当該層の上の床に線形のばねとダッシュポットで支持する。ストロークの制限は設けない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>a plan model with two translations and one rotation per floor</source>
   <translation>各床に並進2成分と回転1成分の自由度を持つ擬似立体モデル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>a flexural-shear model with one translation and one rotation per floor</source>
   <translation>各床に並進と回転の自由度を持つ曲げせん断型モデル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>a shear model with one lateral degree of freedom per floor</source>
   <translation>各床に水平1自由度を持つ等価せん断型モデル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>the tangent stiffness</source>
   <translation>瞬間剛性</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>the initial stiffness</source>
   <translation>初期剛性</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>modal damping of %1 in every mode</source>
   <translation>全モード一律 %1 のモード減衰</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>proportional to %1, with %2 in mode 1</source>
   <translation>%1比例型（1次モードで %2）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>Rayleigh damping on %1, with %2 in modes %3 and %4</source>
   <translation>%1に基づくレイリー減衰（%3次と%4次のモードで %2）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>a dashpot of 2 h √(k m) in each story, with h = %1</source>
   <translation>各層 2 h √(k m) のダッシュポット（h = %1）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>Inherent damping is %1. It is calibrated on the elastic, fixed-base frame without devices.</source>
   <translation>構造減衰は%1とする。これは、ダンパーを除いた基礎固定の弾性架構に対して設定する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>P-delta effects are included. A drift ratio above 1/10 is treated as collapse.</source>
   <translation>P-Δ効果を考慮する。層間変形角が 1/10 を超えた場合を倒壊とする。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>P-delta effects are not included, so the analysis cannot predict collapse.</source>
   <translation>P-Δ効果は考慮しないため、解析では倒壊を評価できない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/model_wording.cpp" />
   <source>Device properties and responses are horizontal totals per bay. Any brace stiffness acts in series with its device.</source>
   <translation>ダンパーの諸元と応答値は、1構面あたりの水平方向の合計である。支持部材の剛性はダンパーと直列に作用する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Modal properties at the initial stiffness. Damping with devices includes the inherent damping and comes from the diagonal terms; a nonlinear device is linearised at the amplitude of the spectrum estimate.</source>
   <translation>固有値解析結果（初期剛性）。ダンパー設置時の減衰定数は構造減衰を含み、対角項から求めた。非線形ダンパーは応答スペクトル法による振幅で等価線形化した。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Each tuned device adds a mode, so the modes with devices are numbered separately.</source>
   <translation>同調型ダンパーは1基ごとにモードを1つ加えるため、ダンパー設置時のモード次数は別に数える。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Effective mass x</source>
   <translation>有効質量比 X</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Effective mass</source>
   <translation>有効質量比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Effective mass y</source>
   <translation>有効質量比 Y</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Effective inertia</source>
   <translation>有効回転慣性比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Period with devices</source>
   <translation>固有周期（ダンパーあり）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Damping with devices</source>
   <translation>減衰定数（ダンパーあり）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/modes_section.cpp" />
   <source>Participation functions of the lowest modes.</source>
   <translation>低次モードの刺激関数。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/plan_section.cpp" />
   <source>The building with the reported layout, and the plan of story 1. No device is permitted in a crossed bay.</source>
   <translation>検討対象の配置を含む建物と第1層の平面。×印はダンパー設置不可の構面である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/plan_section.cpp" />
   <source>These ratios use the elastic stiffnesses, without the added devices. The eccentricity ratio is the distance from the centre of the supported mass to the centre of rigidity, divided by the elastic radius. The stiffness ratio uses the Ai distribution at the first period. Eccentricity ratios above 0.15, stiffness ratios below 0.6, and edge drifts above 1.2 times the mean of the two edges are highlighted.</source>
   <translation>これらの値は、付加ダンパーを除く弾性剛性から求めた。偏心率は、その層が支える質量の重心から剛心までの距離を弾力半径で除した値である。剛性率には 1 次固有周期による Ai 分布を用いた。0.15 を超える偏心率、0.6 未満の剛性率、両端の平均の 1.2 倍を超える端部の層間変位を強調している。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/plan_section.cpp" />
   <source>Plan and regularity</source>
   <translation>平面形状と偏心率・剛性率</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Two opposite impulses of V = %1 represent a near-fault pulse, and the second is timed to maximise the input energy. Forces and accelerations are discontinuous under an ideal impulse, so only the drifts are representative of a real pulse.</source>
   <translation>断層近傍のパルスを V = %1 の逆向きの2つのインパルスで表し、第2インパルスは入力エネルギーが最大となる時刻に作用させる。理想的なインパルスでは力と加速度が不連続になるため、実際のパルスの目安となるのは層間変位のみである。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Timing of the second impulse, and peak drifts as V increases.</source>
   <translation>第2インパルスのタイミングと、V の増大に伴う最大層間変位。</translation>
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
   <translation>弾性建物の層間速度の伝達関数振幅（全層の和）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Damper placement</source>
   <translation>配置の過程</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Basis of the damper placement.</source>
   <translation>ダンパー配置の根拠。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/pulse_section.cpp" />
   <source>Near-fault pulses</source>
   <translation>断層近傍パルス</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>Story forces.</source>
   <translation>層の応力。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>Forces by story.</source>
   <translation>各層の応力。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>Floor response spectra, without peak broadening.</source>
   <translation>床応答スペクトル（拡幅なし）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>Each is the maximum over the frame lines.</source>
   <translation>それぞれ、すべての通りの最大値である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>Base shear, floor acceleration and added damping ratio h. Changes are relative to the building without the added devices.</source>
   <translation>ベースシア、床応答加速度および付加減衰定数 h。増減は付加ダンパーのない建物に対する値である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>The added damping by cycle is ΣWc / (4π Ws), for one cycle of each device at its peak stroke. The added damping by energy is the inherent damping ratio × device energy / inherent damping energy. Each is the mean over the ground motions, at the less favourable property bound. The frame and the devices reach their peak forces at different times, so their percentages of the story shear may total more than 100%.</source>
   <translation>1サイクル法の付加減衰定数は、各ダンパーの最大ストロークでの1サイクルによる ΣWc / (4π Ws) である。エネルギー比法では、構造減衰定数×ダンパーの吸収エネルギー／構造減衰の吸収エネルギーとする。いずれも地震動の平均値で、特性の上下限のうち小さい方を示す。架構とダンパーは最大値の発生時刻が異なるため、せん断力負担率の和は 100% を超えることがある。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/review_section.cpp" />
   <source>Forces and floor spectra</source>
   <translation>応力と床応答スペクトル</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>Peak demand and rating of one device along its axis, under the governing ground motion. The demand/capacity ratio includes the margin.</source>
   <translation>ダンパー1台あたりの軸方向の最大応答値（全波の最大）と定格値。検定比は余裕度を含む。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>Bill of devices. Prices are in the catalogue's currency.</source>
   <translation>製品の数量表。価格はカタログの通貨による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>The devices of “%1” could not be checked: %2.</source>
   <translation>「%1」のダンパーは検定できなかった: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/schedule_section.cpp" />
   <source>Each story rule applies to every frame line of that story.</source>
   <translation>層に関する各条件は、その層の通りごとに適用する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>An actuator at each floor constrains the building to a prescribed shape. The forces follow from the Bott-Duffin inverse at each time step of a nonlinear time-history analysis. The actuators are ideal: they have no delay or force limit, and the model is exact.</source>
   <translation>各質点のアクチュエーターで建物の変形を指定の形状に保つ。制御力は、非線形時刻歴応答解析の各ステップで Bott-Duffin 逆行列から求める。アクチュエーターは理想的なものとし、時間遅れ、出力の制限、モデル誤差は考慮しない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Shape: %1.</source>
   <translation>形状: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>From the lowest story up, the proportions are %1.</source>
   <translation>最下層からの比率は %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>The rows of A u = g(t), with g in m every %1 s, are: %2.</source>
   <translation>A u = g(t) の各行（g は %1 s ごとの値、単位 m）は次のとおりである: %2。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>It applies to stories %1 only.</source>
   <translation>形状を指定するのは第%1層のみである。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>The dampers of “%1” are present both with and without control.</source>
   <translation>「%1」のダンパーは、制御時・非制御時ともに作用する。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Peak responses</source>
   <translation>最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Comparison with dampers</source>
   <translation>ダンパーとの比較</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/shape_control_section.cpp" />
   <source>Shape control</source>
   <translation>形状制御</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/subject_figures.cpp" />
   <source>Based on %1.</source>
   <translation>%1による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/subject_figures.cpp" />
   <source>%1, based on %2.</source>
   <translation>%1、%2による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/subject_figures.cpp" />
   <source>Individual motions</source>
   <translation>個々の地震動</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/summary_tables.cpp" />
   <source>Max. drift ratio of any motion</source>
   <translation>層間変形角（全波の最大）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/summary_tables.cpp" />
   <source>Main results and cost.</source>
   <translation>主な結果とコスト。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/summary_tables.cpp" />
   <source>Alternative layouts.</source>
   <translation>比較案。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/summary_tables.cpp" />
   <source>A scheduled layout has catalogue prices and the others have those of the cost model, so they may not be comparable.</source>
   <translation>製品を選定した配置はカタログ価格、その他はコストモデルによるため、直接には比較できない場合がある。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>Leave-one-out check: each record is applied to the layout that is optimised for the others.</source>
   <translation>1波除外による検証：各観測波を、残りの観測波で最適化した配置に入力した結果。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>Record left out</source>
   <translation>除外した観測波</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>D/C ratio</source>
   <translation>検定比</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>Independent suites</source>
   <translation>設計に用いていない地震動群</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>Suite, in ascending order</source>
   <translation>地震動群（検定比の昇順）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>An optimised layout is fitted to its design ground motions, so other ground motions of the same intensity may exceed the limits.</source>
   <translation>最適配置は設計用地震動に合わせたものであるため、同じ強さの別の地震動では制限値を超えることがある。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>This tests the optimisation for these criteria, and not the reported layout.</source>
   <translation>これは当該クライテリアに対する最適化の検証であり、本書の配置の検証ではない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>Maximum demand/capacity ratio under each independent suite. Suites that cause collapse are not plotted.</source>
   <translation>各地震動群に対する最大検定比。建物が倒壊した地震動群は図示していない。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/unseen_section.cpp" />
   <source>Independent ground motions</source>
   <translation>設計に用いていない地震動</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Drift ratio, line %1</source>
   <translation>層間変形角（%1通り）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak responses by story. Displacement and absolute acceleration are those of the floor above the story.</source>
   <translation>各層の最大応答。変位と絶対加速度は当該層の上の床の値である。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Additional responses by story.</source>
   <translation>各層のその他の応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Isolation story %1</source>
   <translation>免震層（第%1層）</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak response of each story on its backbone.</source>
   <translation>骨格曲線上の各層の最大応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak responses to each motion, as the maximum over the stories.</source>
   <translation>地震動別の最大応答（全層の最大値）。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>The motions are those of %1.</source>
   <translation>%1の地震動による。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>The criteria apply to the mean of each story, so a single motion may exceed a limit.</source>
   <translation>判定は各層の平均値で行うため、個々の地震動では制限値を超えることがある。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Input energy dissipated by devices</source>
   <translation>ダンパーのエネルギー吸収率</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Based on %1, the layout “%2” %3.</source>
   <translation>%1によれば、配置「%2」は%3。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Peak responses.</source>
   <translation>最大応答。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>A demand is within the accuracy of the time step of its limit. The pass/fail matrix gives it at the time step that decided the result, so its last digit may differ from these tables.</source>
   <translation>制限値との差が時間刻みによる誤差の範囲内にある応答値がある。判定表には判定に用いた時間刻みでの値を示すため、末尾の桁がこれらの表と異なることがある。</translation>
  </message>
  <message>
   <location filename="../../ui/report/sections/verification_section.cpp" />
   <source>Verification</source>
   <translation>応答解析結果</translation>
  </message>
  <message>
   <location filename="../../ui/solver/live_design.cpp" />
   <source>The analysis was cancelled.</source>
   <translation>解析を中止した。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/live_modes.cpp" />
   <source>The project has no stories.</source>
   <translation>プロジェクトに層がない。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/ranked_warnings.cpp" />
   <source>“%1”: %2</source>
   <translation>「%1」: %2</translation>
  </message>
  <message>
   <location filename="../../ui/solver/ranked_warnings.cpp" />
   <source>Serious</source>
   <translation>重大</translation>
  </message>
  <message>
   <location filename="../../ui/solver/ranked_warnings.cpp" />
   <source>Caution</source>
   <translation>注意</translation>
  </message>
  <message>
   <location filename="../../ui/solver/runner.cpp" />
   <source>there is not enough memory for this analysis</source>
   <translation>この解析にはメモリが足りない</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>line %1</source>
   <translation>%1 通り</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>no added devices</source>
   <translation>付加ダンパーなし</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>a tuned mass of %1 on top of %2</source>
   <translation>%2 の上に同調質量 %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 in %2</source>
   <translation>%2に %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>a total %1 of %2 in %3</source>
   <translation>%3 に%1の総和 %2</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Mass ratio %1, period %2, damping ratio %3, maximum stroke %4.</source>
   <translation>質量比 %1、周期 %2、減衰定数 %3、最大ストローク %4。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Based on time histories at %1 levels.</source>
   <translation>%1 つのレベルの時刻歴応答解析による。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Cost %1, excluding the mass itself.</source>
   <translation>コストは %1（質量本体を除く）。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Cost %1 in one bay.</source>
   <translation>コストは %1（1 構面）。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Cost %1 in %2 bays.</source>
   <translation>コストは %1（%2 構面）。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Not all criteria were checked</source>
   <translation>未検定のクライテリアあり</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Satisfied only by the mean of unequal motions</source>
   <translation>強さの異なる地震動の平均でのみ満たす</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Criteria satisfied</source>
   <translation>クライテリアを満たす</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The criteria could be satisfied with every limit multiplied by %1.</source>
   <translation>すべての制限値を %1 倍にすればクライテリアを満たせる。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>A limit of %1 could be satisfied.</source>
   <translation>制限値 %1 であれば満たせる。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The budget exceeds the bounds</source>
   <translation>総量が上限値を超える</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>That is %1.</source>
   <translation>すなわち %1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The closest layout has %1.</source>
   <translation>最も近い配置は、%1 である。</translation>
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
   <source>Criteria not satisfied (estimate)</source>
   <translation>クライテリアを満たさない（推定）</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Criteria not satisfied</source>
   <translation>クライテリアを満たさない</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Criteria satisfied (estimate)</source>
   <translation>クライテリアを満たす（推定）</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Not yet checked in time history.</source>
   <translation>時刻歴応答解析では未確認である。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>A spectrum estimate, confirmed by %1.</source>
   <translation>応答スペクトル法による推定を、%1で確認した。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>The estimate fails in time history</source>
   <translation>時刻歴応答解析ではクライテリアを満たさない</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>However, by %1 this layout %2. Use the time-history method instead.</source>
   <translation>しかし%1によれば、この配置は%2。設計法を「時刻歴応答解析」とすること。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 stories</source>
   <translation>計 %1 層</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>story %1</source>
   <translation>第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>stories %1</source>
   <translation>第%1層</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>collapses</source>
   <translation>倒壊する</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>has no limit to satisfy</source>
   <translation>満たすべき制限値がない</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>satisfies the criteria, with a demand/capacity ratio of %1 (%2)</source>
   <translation>検定比 %1（%2）でクライテリアを満たす</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>exceeds the limit by %1% (%2)</source>
   <translation>制限値を %1% 超える（%2）</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 of the unretrofitted response</source>
   <translation>補強前の応答の %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 of the response without devices</source>
   <translation>ダンパーなしの応答の %1</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>%1 times each story's limit</source>
   <translation>各層の制限値の %1 倍</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Damping budget distributed</source>
   <translation>減衰係数の総量を配分した</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Add %1. This method sets no limit, so verify the drifts. %2</source>
   <translation>%1 を付加する。この設計法には制限値がないため、層間変形を検証すること。%2</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Add %1.</source>
   <translation>%1 を付加する。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Governing: %1.</source>
   <translation>支配的な箇所：%1。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Governing: %1, under %2.</source>
   <translation>支配的な箇所：%1（%2）。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>This is the proven minimum for the estimate.</source>
   <translation>推定の範囲では、これが最小であることが証明されている。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>“%1” %2.</source>
   <translation>「%1」は%2。</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>Device check not satisfied</source>
   <translation>ダンパーが検定を満たさない</translation>
  </message>
  <message>
   <location filename="../../ui/solver/verdict.cpp" />
   <source>No limit is set</source>
   <translation>制限値は設定されていない</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>"{}" is ambiguous: enter it without the comma, or with a decimal point</source>
   <translation>「{}」は2通りに読める。カンマを省くか、小数点にピリオドを使うこと</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a number is required</source>
   <translation>数値を入力すること</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>the denominator of a fraction cannot be 0</source>
   <translation>分母を 0 にはできない</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a drift ratio of {0:g} is beyond collapse: enter {0:g}% or 1/N</source>
   <translation>層間変形角 {0:g} は倒壊を超える値である。{0:g}% または 1/N の形で入力すること</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/number_field.cpp" />
   <source>a whole number from {:.0f} to {:.0f} is required</source>
   <translation>{:.0f}〜{:.0f} の整数を入力すること</translation>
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
   <location filename="../../ui/widgets/unit_choices.cpp" />
   <source>&amp;kN and mm</source>
   <translation>kN・mm(&amp;K)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/unit_choices.cpp" />
   <source>kN and &amp;cm (gal, kine)</source>
   <translation>kN・cm（gal、kine）(&amp;C)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/unit_choices.cpp" />
   <source>&amp;Tonne-force and cm (gal, kine)</source>
   <translation>tf・cm（gal、kine）(&amp;T)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/unit_choices.cpp" />
   <source>&amp;SI (N, m, kg)</source>
   <translation>SI（N、m、kg）(&amp;S)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/unit_choices.cpp" />
   <source>Kip and &amp;inch</source>
   <translation>kip・inch(&amp;I)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/unit_choices.cpp" />
   <source>Kip and inch, with heights in &amp;feet</source>
   <translation>kip・inch（高さは feet）(&amp;F)</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>File status</source>
   <translation>ファイルの状態</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Autosave status</source>
   <translation>自動保存の状態</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Open the version that is on disk.</source>
   <translation>ディスク上のファイルを開く。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Continue with the version in this window, as unsaved work.</source>
   <translation>このウィンドウの内容を、未保存の作業として続ける。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Autosave is failing, so save your work often. %1</source>
   <translation>自動保存に失敗している。こまめに保存すること。%1</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>Another program has changed this project's file on disk.</source>
   <translation>このプロジェクトのファイルが、他のプログラムによって変更された。</translation>
  </message>
  <message>
   <location filename="../../ui/window/file_banner.cpp" />
   <source>This project's file has been moved or deleted. Save to write it again.</source>
   <translation>このプロジェクトのファイルは移動または削除された。保存すると再び作成される。</translation>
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
   <translation>%1 を保存した</translation>
  </message>
  <message>
   <location filename="../../ui/window/main_window.cpp" />
   <source>The project opened with warnings</source>
   <translation>プロジェクトを開いたが、警告がある</translation>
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
   <source>Sample file</source>
   <translation>サンプルファイル</translation>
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
   <translation>最近使ったファイルはない</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Retrofit of a soft first story</source>
   <translation>ピロティ建物の制振補強</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Nine-story concrete office (Takeda)</source>
   <translation>9階建てRC造事務所（武田モデル）</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>35-story tower with overall bending</source>
   <translation>全体曲げを考慮した35階建て超高層</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Six-story eccentric plan</source>
   <translation>偏心のある 6 層建物</translation>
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
   <source>Export to ETA&amp;BS or SAP2000…</source>
   <translation>ETABS・SAP2000 へ出力(&amp;B)…</translation>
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
   <source>Paste a &amp;story table…</source>
   <translation>層の表を貼り付け(&amp;S)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>&amp;Check and fit periods…</source>
   <translation>固有周期の照合と調整(&amp;C)…</translation>
  </message>
  <message>
   <location filename="../../ui/window/menus.cpp" />
   <source>Display</source>
   <translation>表示</translation>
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

Free software under the GNU General Public License, version 3, with no warranty. Built with Qt, Eigen, NLopt, Highway, FFTW, QuaZip, libxlsxwriter, FreeXL, libmseed, {fmt} and nlohmann/json.</source>
   <translation>Dashpot %1
ダンパーによる建物の耐震改修。

GNU General Public License バージョン 3 に基づく無保証のフリーソフトウェアである。Qt、Eigen、NLopt、Highway、FFTW、QuaZip、libxlsxwriter、FreeXL、libmseed、{fmt}、nlohmann/json を使用している。</translation>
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
   <location filename="../../ui/workspaces/compare/compare_notices.cpp" />
   <source>Optimise again</source>
   <translation>再最適化</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_notices.cpp" />
   <source>Show all warnings</source>
   <translation>すべての警告を表示</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_notices.cpp" />
   <source>Out of date, because the building, earthquakes or criteria have changed since the optimisation: %1.</source>
   <translation>最適化の後に建物、地震動またはクライテリアが変更されたため、最新ではない：%1。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_notices.cpp" />
   <source>Review warnings (%1)</source>
   <translation>警告を確認（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Max. intensity</source>
   <translation>最大入力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The maximum scale factor in IDA, or the maximum impulse velocity in the double-impulse pushover.</source>
   <translation>IDA での地震動の最大倍率、またはプッシュオーバーでのダブルインパルスの最大入力速度。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The number of equal steps up to the maximum.</source>
   <translation>最大入力までの等間隔のステップ数。</translation>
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
   <source>Incremental dynamic analysis: the maximum drift ratio as every motion is scaled up.</source>
   <translation>漸増動的解析：すべての地震動の倍率を上げたときの最大層間変形角。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>The peak drifts as the velocity of the critical double impulse increases.</source>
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
   <source>Change steps</source>
   <translation>ステップの変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Max. velocity</source>
   <translation>最大速度</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>IDA requires a record or a spectrum among the design earthquakes.</source>
   <translation>IDA には、設計用地震動に記録またはスペクトルが必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Without an earthquake there are no responses.</source>
   <translation>地震動がないため、応答はない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_views.cpp" />
   <source>Analysing…</source>
   <translation>解析中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Design the building with each type of device for the same criteria.</source>
   <translation>同じクライテリアに対して各種類のダンパーで設計する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Analyse again</source>
   <translation>再解析</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Resume the analysis where it stopped.</source>
   <translation>中断したところから解析を再開する。</translation>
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
   <source>Save layouts</source>
   <translation>配置の保存</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Tick the layouts to compare.</source>
   <translation>比較する配置をチェックすること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Layouts can be compared only for a stick model.</source>
   <translation>配置を比較できるのは質点系モデルだけである。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>No layout is saved yet. These follow the optimum as you change the design.</source>
   <translation>保存された配置はまだない。これらは設計の変更に応じて最適配置に追従する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>Save these layouts</source>
   <translation>これらの配置を保存</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/compare_workspace.cpp" />
   <source>The table gives the differences from this layout in per cent.</source>
   <translation>この配置との差を表に % で示する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_adder.cpp" />
   <source>“{}” was not added: {}</source>
   <translation>「{}」を追加できなかった: {}</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_adder.cpp" />
   <source>“%1” is already in the list.</source>
   <translation>「%1」はすでにある。</translation>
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
   <translation>比較する配置を8件までチェックする。ダブルクリックか F2 で名前を変更し、ドラッグか Alt+↑・Alt+↓ で並べ替える。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>&amp;Add layout</source>
   <translation>配置を追加(&amp;A)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Add a layout that follows a rule, or the optimum of a method.</source>
   <translation>規則に従う配置、または各手法の最適配置を追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Size of an added layout</source>
   <translation>追加する配置の容量</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>An added layout has the same total size as the optimum, or is the smallest multiple of its distribution that satisfies the criteria.</source>
   <translation>追加する配置は、最適配置と同じ総容量とするか、その分布でクライテリアを満たす最小の倍率とする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Same total as the optimum</source>
   <translation>最適配置と同じ総容量</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Scaled to satisfy the criteria</source>
   <translation>クライテリアを満たす倍率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Edit the type and properties of this layout's devices.</source>
   <translation>この配置のダンパーの種類と特性を編集する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Rename</source>
   <translation>名前の変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Give this layout another name (F2).</source>
   <translation>この配置の名前を変更する（F2）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Duplicate</source>
   <translation>複製</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Add a copy of this layout.</source>
   <translation>この配置の複製を追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Up</source>
   <translation>上へ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Move this layout up (Alt+Up).</source>
   <translation>この配置を上へ移動する（Alt+↑）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Down</source>
   <translation>下へ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Move this layout down (Alt+Down).</source>
   <translation>この配置を下へ移動する（Alt+↓）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Remove this layout from the project (Delete).</source>
   <translation>この配置をプロジェクトから削除する（Delete）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>Remove layout</source>
   <translation>配置の削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>“%1” is in the list but not shown. Up to eight layouts are compared at once.</source>
   <translation>「%1」は一覧にあるが表示されていない。同時に比較できる配置は 8 つまでである。</translation>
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
   <source>The optimum and the reference distributions</source>
   <translation>最適配置と基準分布</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>The others require design criteria</source>
   <translation>その他には設計クライテリアが必要である</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/layout_panel.cpp" />
   <source>The double-impulse placement and modes 1 to 3</source>
   <translation>ダブルインパルスによる配置と 1～3 次モード</translation>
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
   <location filename="../../ui/workspaces/compare/stack_row_view.cpp" />
   <source>The layouts in elevation</source>
   <translation>各配置の立面図</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/compare/stack_row_view.cpp" />
   <source>The length of a device shows its size, to one scale for all layouts. Double-click a layout to edit its devices.</source>
   <translation>ダンパーの長さは容量を表し、すべての配置で同じ縮尺である。ダブルクリックでダンパーを編集する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Efficiency, by estimate</source>
   <translation>効率（推定）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Trade-off</source>
   <translation>トレードオフ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Efficiency</source>
   <translation>効率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Damper efficiency by story, from the spectrum estimate</source>
   <translation>応答スペクトル法による層ごとのダンパー効率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Solving…</source>
   <translation>計算中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>Add a code spectrum, or drop an earthquake file on the window.</source>
   <translation>基準のスペクトルを追加するか、地震動ファイルをウィンドウにドロップすること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/insight_tabs.cpp" />
   <source>The efficiency is shown for viscous dampers of minimum total size in a stick model.</source>
   <translation>効率は、質点系モデルで粘性ダンパーの総容量を最小化する場合に表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Save layout as…</source>
   <translation>配置を保存…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>The layout on screen, to which the verdict applies. Dragging a device in the drawing starts a manual layout.</source>
   <translation>表示中の配置。判定はこの配置に対するものである。図のダンパーをドラッグすると手動配置が作られる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Save these devices under a name, to edit, verify and compare.</source>
   <translation>これらのダンパーに名前を付けて保存し、編集、検証、比較に用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Remove this layout from the project.</source>
   <translation>この配置をプロジェクトから削除する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Optimised layout</source>
   <translation>最適配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Save layout</source>
   <translation>配置の保存</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>The layout was not saved</source>
   <translation>配置は保存されなかった</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/layout_bar.cpp" />
   <source>Saved as “%1”.</source>
   <translation>「%1」として保存した。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/review_tabs.cpp" />
   <source>Changes made by the preset</source>
   <translation>プリセットによる変更</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/review_tabs.cpp" />
   <source>Caution on the checklist</source>
   <translation>チェックリストについての注意</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/review_tabs.cpp" />
   <source>Pass/fail</source>
   <translation>判定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/review_tabs.cpp" />
   <source>Checklist</source>
   <translation>チェックリスト</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/review_tabs.cpp" />
   <source>Warnings (%1)</source>
   <translation>警告（%1）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Estimate</source>
   <translation>推定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Closest</source>
   <translation>最も近い配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Optimised</source>
   <translation>最適配置</translation>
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
   <source>%1, resonance at 1 m/s²</source>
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
   <source>Response</source>
   <translation>応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Animate</source>
   <translation>アニメーション</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Peak response</source>
   <translation>最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>No solution</source>
   <translation>解なし</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>No criteria yet</source>
   <translation>クライテリア未設定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Mode shapes with devices</source>
   <translation>モード形（ダンパーを含む）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>%1: collapses</source>
   <translation>%1：倒壊</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>%1, %2</source>
   <translation>%1、%2</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Limit for the estimate</source>
   <translation>推定での制限値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>This quantity requires a time-history analysis.</source>
   <translation>この応答量は時刻歴応答解析で求まる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/story_charts.cpp" />
   <source>Devices by line: %1</source>
   <translation>通り別のダンパー：%1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Click a point to adopt its limit.</source>
   <translation>点をクリックすると、その制限値を採用する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Measure of the trade-off curve</source>
   <translation>トレードオフ曲線の縦軸</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Total peak force</source>
   <translation>最大荷重の総和</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Total C</source>
   <translation>C の総和</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Mean limit</source>
   <translation>制限値の平均</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Limit / unretrofitted response</source>
   <translation>制限値 / 補強前の応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Limit / response without devices</source>
   <translation>制限値 / ダンパーなしの応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Trade-off curve</source>
   <translation>トレードオフ曲線</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>Set the criteria to see what a stricter limit would cost.</source>
   <translation>クライテリアを設定すると、制限値を厳しくしたときに必要な増分を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/trade_off_view.cpp" />
   <source>No limit near this one can be satisfied.</source>
   <translation>この付近の制限値はいずれも満たせない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Solve again</source>
   <translation>再計算</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Discard the unknown criteria</source>
   <translation>不明なクライテリアを破棄</translation>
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
   <source>Serious warnings</source>
   <translation>重大な警告</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Independent motions</source>
   <translation>設計に用いていない地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>The optimised layout</source>
   <translation>最適配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Show the checklist</source>
   <translation>チェックリストを表示</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Optimised layout: %1</source>
   <translation>最適配置：%1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>No stick model</source>
   <translation>質点系モデルなし</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>This project contains a plane frame: see Studies.</source>
   <translation>このプロジェクトは平面骨組である。「個別検討」を開くこと。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Choose a design method above to place the devices.</source>
   <translation>上で設計法を選ぶと、ダンパーが配置される。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>The best layout so far is shown. It has not been verified.</source>
   <translation>暫定の最良の配置を表示している。まだ検証されていない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Dimmed figures are from before the last edit.</source>
   <translation>薄く表示された図は、編集前の結果である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>“%1” is being analysed.</source>
   <translation>「%1」を解析中である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>The layout cannot be analysed</source>
   <translation>この配置は解析できない</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Confidence not reached</source>
   <translation>信頼度不足</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Confidence not yet checked</source>
   <translation>信頼度は未確認</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>%1 requires %2% more, by estimate.</source>
   <translation>推定では、%1は %2% 多く必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>%1 requires %2% more.</source>
   <translation>%1は %2% 多く必要である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>A uniform distribution</source>
   <translation>一様分布</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>A stiffness-proportional distribution</source>
   <translation>剛性比例分布</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>%1 cannot satisfy the criteria.</source>
   <translation>%1ではクライテリアを満たせない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Not checked under independent ground motions: %1</source>
   <translation>設計に用いていない地震動では未確認：%1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Checking under independent ground motions…</source>
   <translation>設計に用いていない地震動で確認中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/verdict_panel.cpp" />
   <source>Checklist: %1 of %2 rules not satisfied</source>
   <translation>チェックリスト：%2 項目中 %1 項目が不適合</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/warning_list.cpp" />
   <source>All warnings</source>
   <translation>すべての警告</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/warning_list.cpp" />
   <source>Tick a warning to acknowledge it. It then leaves the verdict until its text changes or the project is opened again. The report still lists it.</source>
   <translation>確認済みの警告にチェックを付ける。文面が変わるかプロジェクトを開き直すまで、判定欄には表示されない。計算書には記載される。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/design/warning_list.cpp" />
   <source>Tick a warning to acknowledge it.</source>
   <translation>確認済みの警告にチェックを付ける。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Reduce to stories</source>
   <translation>質点系に置換</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Replaces the project's building with a stick model that has this frame's first sway mode, for Design and Verify. Undo restores the building.</source>
   <translation>プロジェクトの建物を、この骨組と同じ1次水平モードを持つ質点系モデルに置き換え、「設計」と「検証」で使えるようにする。「元に戻す」で建物は戻る。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Remove frame</source>
   <translation>骨組を削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Removes the frame from a project that also has stories.</source>
   <translation>質点系も持つプロジェクトから骨組を削除する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Reduction</source>
   <translation>質点系への置換</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>The spectrum or record applied to the frame. Earthquakes are added in Design.</source>
   <translation>骨組に入力するスペクトルまたは観測波。地震動は「設計」で追加する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Choose the earthquake</source>
   <translation>地震動の選択</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>This frame cannot be reduced to a stick model (%1).</source>
   <translation>この骨組は質点系に置換できない（%1）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>New frame…</source>
   <translation>新しい骨組…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_bar.cpp" />
   <source>Creates a frame on a flexible or a fixed base from a few parameters, replacing the current one.</source>
   <translation>少数の数値から、柔な支持構造または柱脚固定の骨組を作成し、現在の骨組と置き換える。</translation>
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
   <source>The building is now the stick model of this frame.</source>
   <translation>建物をこの骨組の質点系モデルに置き換えた。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_check_panes.cpp" />
   <source>By an elastic estimate. The forces are for this design without added dampers. Buckling and the strength of beams and columns are not checked.</source>
   <translation>弾性の推定による。力は付加ダンパーのないこの設計の値である。座屈と柱・梁の耐力は検討していない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Assigns the computed sizes to the added dampers.</source>
   <translation>求めた容量を付加ダンパーに設定する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Size the dampers</source>
   <translation>ダンパー容量の算定</translation>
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
   <source>% of current response</source>
   <translation>現状に対する比率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Each response must be reduced to this percentage of its value without the added dampers.</source>
   <translation>各応答を、付加ダンパーなしの値のこの比率まで低減する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Absolute limit</source>
   <translation>制限値（絶対値）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>One limit for all floors or stories. Blank: the percentage applies.</source>
   <translation>すべての床または層に共通の制限値。空欄では比率を用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>The upper bound on each added damper.</source>
   <translation>各付加ダンパーの上限。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_damper_pane.cpp" />
   <source>Use these sizes</source>
   <translation>この容量を採用</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Optimise</source>
   <translation>最適化</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Minimises the roof displacement from many random starts, and adopts the best result as the design.</source>
   <translation>多数のランダムな初期値から頂部変位の最小値を探索し、最良の解を設計とする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The maximum fundamental period. It excludes conventional base isolation.</source>
   <translation>許容する1次固有周期の上限。単なる免震化を除外する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Stress limit</source>
   <translation>応力の制限値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The allowable stress in any bar, under gravity and earthquake loads combined.</source>
   <translation>自重と地震荷重の組合せに対する棒材の許容応力度。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The number of random designs that the search starts from.</source>
   <translation>探索を始めるランダムな設計の数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>The same seed gives the same starts.</source>
   <translation>同じシードからは同じ初期値が得られる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Press Optimise to find the variables that minimise the roof displacement.</source>
   <translation>「最適化」を押すと、頂部変位が最小となる設計変数を探索する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>%1 of %2 starts reach the best design found, with a roof displacement of %3. It is not a proven global optimum. Select a row to adopt that design.</source>
   <translation>%2 通りの初期値のうち %1 通りが最良の設計に達し、その頂部変位は %3 である。大域的最適解である保証はない。行を選ぶとその設計を採用する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Starts that violated the limits or did not converge: %1.</source>
   <translation>制限値を満たさないか収束しなかった初期値: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_optimize_pane.cpp" />
   <source>Adopt an optimum</source>
   <translation>最適解の採用</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>the project has no earthquake: add a spectrum or a record in Design.</source>
   <translation>プロジェクトに地震動がない。「設計」でスペクトルか観測波を追加すること。</translation>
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
   <translation>計算できない</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Cancelled</source>
   <translation>中止した</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_pane.cpp" />
   <source>Cancelled.</source>
   <translation>中止した。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Time history and sweep</source>
   <translation>時刻歴応答と掃引</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>The mode that is drawn on the frame.</source>
   <translation>骨組に描くモード。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Animates the frame in that mode.</source>
   <translation>そのモードで骨組を揺らす。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Drag a support sideways to update the results.</source>
   <translation>支点を左右にドラッグすると、結果が追従する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Response spectrum analysis applies this ratio to every mode. Time histories and sweeps use Rayleigh damping with this ratio at two modes.</source>
   <translation>応答スペクトル法では全モードをこの減衰定数とする。時刻歴応答解析と掃引では、2つのモードでこの値となるレイリー減衰を用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>A mode at which Rayleigh damping has that ratio.</source>
   <translation>レイリー減衰がその減衰定数になるモード。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Roof node</source>
   <translation>頂部の節点</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>The node at which the roof displacement is reported. Blank: the leftmost mass of the top floor.</source>
   <translation>頂部変位とする節点。空欄では最上階の左端の質点である。</translation>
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
   <source>The number of lowest modes in the estimate of the roof displacement. All other results use every mode.</source>
   <translation>頂部変位の推定に用いる低次モードの数。他の応答には全モードを用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Base beam start</source>
   <translation>基礎梁の始端</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Base beam end</source>
   <translation>基礎梁の終端</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>A node at one end of the beam that defines the base tilt. Stories are counted from there.</source>
   <translation>傾斜を測る基礎梁の一端の節点。層はそこから数える。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Undeformed</source>
   <translation>変形前</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>Mode %1: %2, %3% of the mass</source>
   <translation>%1次モード: %2、有効質量比 %3%</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>The project has no earthquake.</source>
   <translation>プロジェクトに地震動がない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/frame/frame_study.cpp" />
   <source>This project has no plane frame. Press New frame to create one on a flexible or a fixed base, and then edit its nodes and members.</source>
   <translation>このプロジェクトに平面骨組はない。「新しい骨組」で柔な支持構造または柱脚固定の骨組を作成し、節点と部材を編集すること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>V: the change of ground velocity at each of the two impulses. It is shared with the project's double-impulse design method and earthquake.</source>
   <translation>V: 各インパルスによる地動速度の変化量。プロジェクトのダブルインパルスの設計法と地震動に共通である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>The target ductility (peak drift / yield drift) of the governing story of the frame without viscous dampers.</source>
   <translation>粘性ダンパーのない架構で、最も厳しい層の目標塑性率（最大層間変位 / 降伏変位）。</translation>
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
   <source>Sets V to the minimum velocity at which the unretrofitted frame reaches this ductility.</source>
   <translation>補強前の架構がこの塑性率に達する最小の V を設定する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Sets the design method to the two-stage placement under this double impulse.</source>
   <translation>設計法を、このダブルインパルスに対する2段階配置とする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Impulse velocity V</source>
   <translation>入力速度 V</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Unretrofitted ductility</source>
   <translation>補強前の塑性率</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>The unretrofitted frame collapses first, just above %1, where story %2 has a ductility of %3. V is unchanged.</source>
   <translation>補強前の架構は、%1 をわずかに超えたところで先に倒壊する（第%2層の塑性率 %3）。V は変更しない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse/pulse_controls.cpp" />
   <source>Story %1 of the unretrofitted frame reaches a ductility of %2 at V = %3.</source>
   <translation>補強前の架構の第%1層は、V = %3 で塑性率 %2 に達する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>The layout used for the impulse timing and the double-impulse pushover.</source>
   <translation>タイミングの解析とダブルインパルス・プッシュオーバーに用いる配置。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>Two-stage placement</source>
   <translation>2段階配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/pulse_study.cpp" />
   <source>The placement history appears here when the design method is Double impulse.</source>
   <translation>設計法を「ダブルインパルス」にすると、配置の過程をここに表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Export to ETABS or SAP2000</source>
   <translation>ETABS・SAP2000 へ出力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Link properties are per device and along its axis. Choose the units of your frame model, since a damping coefficient depends on the length unit.</source>
   <translation>リンク特性は 1 台あたりの軸方向の値である。減衰係数は長さの単位に依存するため、骨組モデルの単位を選ぶこと。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Nominal link properties</source>
   <translation>リンク特性の基準値</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The devices that will be exported, with their nominal properties.</source>
   <translation>出力するダンパーとその基準値。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Angle</source>
   <translation>角度</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Relief or yield force</source>
   <translation>リリーフ荷重・降伏荷重</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>&amp;Layout</source>
   <translation>配置(&amp;L)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Force unit</source>
   <translation>力の単位</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The force unit of the frame model.</source>
   <translation>骨組モデルの力の単位。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Length unit</source>
   <translation>長さの単位</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The length unit of the frame model. Motions are in this unit per s².</source>
   <translation>骨組モデルの長さの単位。地震動の加速度はこの単位/s²で出力する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Devices per story</source>
   <translation>各層の台数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The number of identical devices that share a story's or a line's total. A schedule gives its own.</source>
   <translation>層または通りの総量を分担する同一ダンパーの台数。製品を割り付けた配置ではその台数による。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The angle of the devices' axes from the horizontal. A schedule gives its own.</source>
   <translation>ダンパー軸の水平からの角度。製品を割り付けた配置ではその角度による。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Multiplies the damping coefficient and the relief or yield force of the added devices.</source>
   <translation>付加するダンパーの減衰係数およびリリーフ荷重・降伏荷重に乗じる係数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Save ETABS workbook…</source>
   <translation>ETABS 用ブックを保存…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The link properties and their locations, to enter or paste.</source>
   <translation>入力または貼り付け用のリンク特性と配置。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Save SAP2000 text…</source>
   <translation>SAP2000 テキストを保存…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The link properties, to import into an existing model.</source>
   <translation>既存のモデルに読み込むためのリンク特性。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>SAP2000 text file</source>
   <translation>SAP2000 テキストファイル</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Save motions…</source>
   <translation>地震動を保存…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The scaled ground motions of the criteria, as time-history functions.</source>
   <translation>クライテリアに用いる基準化後の地震動を、時刻歴関数として出力する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>%1 (rigid)</source>
   <translation>%1（剛）</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Folder for the motions</source>
   <translation>地震動の保存先フォルダー</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The folder already holds motions with these names. Replace them?</source>
   <translation>このフォルダーには同じ名前の地震動がある。置き換えるか。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Saved %1 motions in %2: one header line, then time in s and acceleration in %3/s².</source>
   <translation>%1 波を %2 に保存した。ヘッダ 1 行に続き、時刻 (s) と加速度 (%3/s²) が並ぶ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>Exported layout</source>
   <translation>書き出す配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/links_dialog.cpp" />
   <source>The dampers that become links.</source>
   <translation>リンクとして出力するダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/live_report.cpp" />
   <source>The report was cancelled.</source>
   <translation>計算書の作成を中止した。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Export an OpenSeesPy script</source>
   <translation>OpenSeesPy スクリプトの書き出し</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>The script holds the building, the dampers and the ground motions. It runs with Python and OpenSeesPy alone, and prints each story's peak drift, so that a checker can confirm the results without Dashpot.</source>
   <translation>スクリプトには建物、ダンパー、地震動が含まれる。Python と OpenSeesPy だけで動作して各層の最大層間変位を出力するため、審査者は Dashpot なしで結果を確認できる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/opensees_dialog.cpp" />
   <source>Save…</source>
   <translation>保存…</translation>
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
   <translation>観測波、スペクトルの模擬地震動、またはダブルインパルス。</translation>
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
   <source>The layout that the report summarises and verifies.</source>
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
   <translation>出力する章。警告は常に出力される。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Compared layouts</source>
   <translation>比較する配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Up to eight layouts to compare with the reported one.</source>
   <translation>対象の配置と並べる配置（8件まで）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Project</source>
   <translation>件名</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The title of the report, which is repeated in the footer of every page.</source>
   <translation>計算書の表題。各ページの下端にも表示される。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The engineer who is responsible for the report.</source>
   <translation>計算書に責任を持つ設計者。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The engineer who checked the report.</source>
   <translation>計算書を照査した設計者。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Printed as typed. Leave it empty to use the date of printing.</source>
   <translation>入力どおりに出力する。空欄では出力した日になる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Today</source>
   <translation>今日</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Printed under the title, as typed.</source>
   <translation>表題の下に、入力どおりに出力する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>A PNG or JPEG picture for the title block. It is saved in the project.</source>
   <translation>表題欄に載せる PNG または JPEG 画像。プロジェクトに保存される。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Remove logo</source>
   <translation>ロゴを削除</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Print no logo.</source>
   <translation>ロゴを出力しない。</translation>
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
   <source>Report language</source>
   <translation>計算書の言語</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>The language of the report, which may differ from that of the window.</source>
   <translation>計算書の言語。画面の言語と異なってもよい。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Same as the window</source>
   <translation>画面と同じ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Language</source>
   <translation>言語</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_form.cpp" />
   <source>Change report language</source>
   <translation>計算書の言語の変更</translation>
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
   <source>No devices</source>
   <translation>ダンパーなし</translation>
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
   <source>Word document</source>
   <translation>Word 文書</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_output.cpp" />
   <source>The report was not printed</source>
   <translation>計算書を印刷できなかった</translation>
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
   <translation>計算書を、ベクター形式の図と検索できる文字を含む PDF で保存する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Save &amp;Word…</source>
   <translation>Word で保存(&amp;W)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Save the report as a .docx file, whose text and tables can be edited.</source>
   <translation>計算書を、本文と表を編集できる .docx ファイルとして保存する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>&amp;Print…</source>
   <translation>印刷(&amp;P)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Print the report (Ctrl+P).</source>
   <translation>計算書を印刷する（Ctrl+P）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Export &amp;OpenSeesPy…</source>
   <translation>OpenSeesPy に書き出す(&amp;O)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Write a script with which a checker can confirm the drifts in another program.</source>
   <translation>審査者が別のプログラムで層間変位を確認できるスクリプトを書き出す。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Export to ETA&amp;BS/SAP2000…</source>
   <translation>ETABS/SAP2000 へ出力(&amp;B)…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Write the devices as link properties, and the scaled motions, for your frame model.</source>
   <translation>骨組モデル用に、ダンパーのリンク特性と基準化済みの地震動を出力する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Try again</source>
   <translation>再試行</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Generate the report again.</source>
   <translation>計算書を作成し直す。</translation>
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
   <source>No report is available.</source>
   <translation>計算書がない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Updating the report…</source>
   <translation>計算書を更新中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>The report will be written once it is up to date…</source>
   <translation>更新が終わり次第、計算書を出力する…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>The report was sent to the printer.</source>
   <translation>計算書をプリンターに送った。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/report/report_workspace.cpp" />
   <source>Report</source>
   <translation>計算書</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>The search was cancelled.</source>
   <translation>探索を中止した。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Mounting and rules</source>
   <translation>取付けと条件</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Layout name</source>
   <translation>配置の名前</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>The name under which the schedule is saved.</source>
   <translation>割り付けを保存する名前。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Adds the schedule to the project's layouts, for Verify, Compare and the report.</source>
   <translation>割り付けをプロジェクトの配置に追加し、検証・比較・計算書で使えるようにする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>There is no schedule.</source>
   <translation>割り付けはない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>A schedule requires a building and design criteria. Set them in Design.</source>
   <translation>割り付けには建物とクライテリアが必要である。「設計」で設定すること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Searching for the cheapest schedule by time history…</source>
   <translation>時刻歴応答解析で最安の割り付けを探索中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Best so far. %1
The search continues. Cancel stops it and keeps this schedule.</source>
   <translation>暫定の最良解。%1
探索は継続中である。キャンセルすると停止し、この割り付けを残す。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Schedule</source>
   <translation>製品の割り付け</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Saved as the layout “%1”. Design, Verify, the report and the exports now use it.</source>
   <translation>配置「%1」として保存した。設計、検証、計算書、書き出しはこの配置を用いる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Save as layout</source>
   <translation>配置として保存</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/schedule_workspace.cpp" />
   <source>Search again</source>
   <translation>再探索</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>Calibrate the model</source>
   <translation>モデルに反映</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>Fit the frame stiffness to the measured periods, and set the inherent damping to the part that the installed dampers do not account for. Undo reverses it.</source>
   <translation>架構の剛性を実測の固有周期に適合させ、既存ダンパーで説明できない分を構造減衰とする。元に戻すこともできる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>The model cannot be calibrated: %1.</source>
   <translation>反映できない: %1。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>The model already has the mode 1 period that %1 gives, so calibration would change nothing.</source>
   <translation>モデルの1次固有周期は%1の結果と一致しており、適合による変更はない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>By %1, from %2 mode(s): %3, and the inherent damping from %4% to %5%.</source>
   <translation>%1（%2個のモード）：%3とし、構造減衰を%4%から%5%に変更する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>The higher periods are within %1%.</source>
   <translation>高次の固有周期の誤差は%1%以内である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>That is a large change: check that this is the building's fundamental mode.</source>
   <translation>大きな変更である。このモードが建物の1次モードであることを確認すること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/calibration_bar.cpp" />
   <source>A building is stiffer under small vibrations than in a strong earthquake.</source>
   <translation>微小振動では、大地震時より剛性が高く評価される。</translation>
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
   <translation>時刻歴を表示する層。アクチュエーターはその上の床のものである。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>Peaks</source>
   <translation>最大応答</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>Time histories</source>
   <translation>時刻歴</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>Versus dampers</source>
   <translation>ダンパーとの比較</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/control_study.cpp" />
   <source>The optimised layout is not included, because Design has not found it.</source>
   <translation>最適配置は「設計」で求まっていないため、比較に含まれない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>it has several channels; choose one</source>
   <translation>複数の成分がある。1つ選ぶこと</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The viscous dampers that are in the building, as analysed or as it was measured.</source>
   <translation>解析時または計測時に建物に設置されている粘性ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Analyse channels together</source>
   <translation>複数チャンネルを同時に解析</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Use all the sensors in the output file at once. This identifies more modes, and their shapes.</source>
   <translation>出力ファイルのすべてのセンサーを同時に用いる。より多くのモードとそのモード形が得られる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Channels</source>
   <translation>チャンネル</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The channel numbers in the file. To compare with the model, use those of one horizontal direction.</source>
   <translation>ファイル内のチャンネル番号。モデルと比較するには、水平1方向のものを選ぶ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Sensor floors</source>
   <translation>センサー設置階</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The floor of each of those channels, in the same order; 0 is the ground. They are required to compare the mode shapes with the model's.</source>
   <translation>各チャンネルの設置階を同じ順で指定する。0は地盤である。指定するとモード形をモデルと比較する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>unknown</source>
   <translation>不明</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Signals (measured or simulated)</source>
   <translation>信号: 実測またはモデル</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Measured output</source>
   <translation>実測の出力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A record of the building's motion, such as the roof acceleration. Without one, a time history of the model is used.</source>
   <translation>頂部加速度など、建物の応答の記録。指定しない場合はモデルの時刻歴応答を使う。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Measured input</source>
   <translation>実測の入力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The excitation, such as the ground acceleration, with the same time step and duration. Optional.</source>
   <translation>地動加速度など、建物への入力。時間刻みと長さは出力と同じにする。省略できる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The record, or the spectrum whose first synthetic motion is applied to the model.</source>
   <translation>モデルに入力する観測波、またはスペクトル（最初の模擬地震動を使う）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The floor whose absolute acceleration is the output. The ground acceleration is the input.</source>
   <translation>絶対加速度を出力とする質点。入力は地動加速度である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Linear elastic analysis</source>
   <translation>線形弾性解析</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Neither the frame nor the hysteretic dampers yield.</source>
   <translation>架構も履歴ダンパーも降伏させない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Identification</source>
   <translation>同定</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Modes</source>
   <comment>how many</comment>
   <translation>モード数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The number of modes to identify, from the lowest in the frequency band.</source>
   <translation>同定するモードの数（帯域内の低次から）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Min. frequency</source>
   <translation>帯域の下限</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Modes below this frequency are ignored.</source>
   <translation>この振動数より低いモードは対象外とする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>lowest</source>
   <translation>最低</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Max. frequency</source>
   <translation>帯域の上限</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Modes above this frequency are ignored.</source>
   <translation>この振動数より高いモードは対象外とする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>highest</source>
   <translation>最高</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The record before this time is ignored.</source>
   <translation>この時刻より前の記録は除く。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>start</source>
   <translation>先頭</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The record after this time is ignored.</source>
   <translation>この時刻より後の記録は除く。</translation>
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
   <translation>多項式モデルと MEM スペクトルでは、ローパスフィルターの後、n 点ごとにデータを使う。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>automatic</source>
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
   <translation>H1 は出力のノイズで、H2 は入力のノイズで偏らない。HR はその中間である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Sliding window</source>
   <translation>移動窓</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A shorter window tracks changes faster, with more scatter.</source>
   <translation>窓が短いほど変化に速く追従するが、ばらつきは大きくなる。</translation>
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
   <source>The mean wind speed at roof height.</source>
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
   <source>The vortex-shedding frequency is this number times the wind speed divided by the width. It is about 0.1 for a square plan.</source>
   <translation>渦放出振動数は、この値 × 風速 / 見付幅 である。正方形平面では約 0.1 である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Lift coefficient</source>
   <translation>変動揚力係数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The RMS across-wind force on a floor, divided by the velocity pressure and the floor's projected area.</source>
   <translation>各層の風直角方向の風力の RMS 値を、速度圧と見付面積で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Bandwidth</source>
   <translation>バンド幅</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The half-width of the peak of the force spectrum, divided by the shedding frequency.</source>
   <translation>風力スペクトルのピークの半幅を、渦放出振動数で除した値。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Profile exponent</source>
   <translation>べき指数</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The power-law exponent of the mean wind speed over the height.</source>
   <translation>平均風速は、高さのこのべき乗に比例する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Correlation length</source>
   <translation>相関長さ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The distance, in building widths, at which the correlation of the floor forces falls to 1/e.</source>
   <translation>見付幅を単位とし、この距離だけ離れた層の風力の相関が 1/e になる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>The duration of the generated forces.</source>
   <translation>生成する風力の長さ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Each seed gives another sample of the same wind.</source>
   <translation>シードごとに、同じ風の別のサンプルが得られる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Forces (imported or generated)</source>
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
   <translation>時刻（秒）の列に、各層の風直角方向の風力を最下層から1列ずつ並べた表。指定しない場合は風力を生成する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>Building</source>
   <translation>建物</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_forms.cpp" />
   <source>A limit on the peak roof acceleration. Comfort is usually assessed for the one-year wind.</source>
   <translation>頂部の最大加速度の制限値。居住性能は通常、再現期間1年の風で評価する。</translation>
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
   <source>The mode that the table and the figures show. Modes, on the left, sets how many are identified.</source>
   <translation>表と図に示すモード。同定するモードの数は左側の「モード数」で指定する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Methods</source>
   <translation>手法の比較</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Over time</source>
   <translation>時間変化</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>These signals are simulated from the model. Choose a measured output to calibrate the model.</source>
   <translation>この信号はモデルの解析結果である。モデルに反映するには実測の出力を選ぶこと。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/damping_study.cpp" />
   <source>Select a method that identifies mode 1.</source>
   <translation>1次モードを同定できた手法を選ぶこと。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/direction_choice.cpp" />
   <source>Plan direction</source>
   <translation>立体モデルの方向</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/direction_choice.cpp" />
   <source>This study requires a planar stick model, so it runs on one direction of the plan.</source>
   <translation>この検討には平面の質点系モデルが必要なため、立体モデルの1方向について行う。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/direction_choice.cpp" />
   <source>X direction</source>
   <translation>X 方向</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/direction_choice.cpp" />
   <source>Y direction</source>
   <translation>Y 方向</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/file_slot.cpp" />
   <source>Remove: %1</source>
   <translation>削除: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/file_slot.cpp" />
   <source>Remove this file from the project.</source>
   <translation>このファイルをプロジェクトから削除する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>the profile has {} values, but the building has {} stories</source>
   <translation>分布の値は {} 個であるが、建物は {} 層である</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Building and earthquake</source>
   <translation>建物と地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The record, or the spectrum whose synthetic motions are applied to the building.</source>
   <translation>建物に入力する観測波、またはスペクトル（模擬地震動を使う）。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Viscous dampers that are in the building both with and without control.</source>
   <translation>制御時・非制御時ともに建物に設置する粘性ダンパー。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Target deformation</source>
   <translation>目標の変形</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Shape</source>
   <translation>形状</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The proportions between the story drifts that the actuators maintain at every instant.</source>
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
   <source>The controlled stories, such as 1-3, 5. The others are unconstrained.</source>
   <translation>形状を保つ層（1-3, 5 など）。他の層は自由に動く。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Profile</source>
   <translation>分布</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>One number per story, lowest first. Only their proportions matter; 0 prevents drift in a story.</source>
   <translation>最下層から各層に1つの数値。比率だけが意味を持ち、0 はその層を変形させない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Constraints A u = g(t)</source>
   <translation>制約条件 A u = g(t)</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>A row of A on each line: one coefficient for each floor's displacement, lowest first. To prescribe a motion, add = and the values of g in metres, starting with 0. Without them g is 0.</source>
   <translation>1行に A の1行分として、各質点の変位の係数を下から並べる。運動を指定するには、= に続けて 0 から始まる g の値（m）を書く。省略すると g は 0 である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Time step of g</source>
   <translation>g の時間刻み</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>The time between the values of g. They are interpolated smoothly, and the last is held.</source>
   <translation>g の値の時間間隔。滑らかな曲線で結び、最後の値を保持する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Drag a story's point sideways to shape the profile, or type the profile above.</source>
   <translation>層の点を左右にドラッグするか、上の欄に分布を入力する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_form.cpp" />
   <source>Shape (drag to edit)</source>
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
   <source>"{}" is not a story or an ascending range of stories from 1 to {}</source>
   <translation>「{}」は 1〜{} の層番号またはその昇順の範囲ではない</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies/shape_text.cpp" />
   <source>"{}" may be one number or several; separate numbers with spaces, and write decimals with a point</source>
   <translation>「{}」は1つの数値とも複数とも読める。数値は空白で区切り、小数点にはピリオドを使うこと</translation>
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
   <source>Apply the text above (Ctrl+Return).</source>
   <translation>上の入力を反映する（Ctrl+Return）。</translation>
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
   <source>Save these settings in the project, which adds a section on this study to the report.</source>
   <translation>この設定をプロジェクトに保存し、計算書にこの検討の章を加える。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/studies_workspace.cpp" />
   <source>Studies</source>
   <translation>個別検討</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/backbone_tab.cpp" />
   <source>Governing</source>
   <translation>最大応答の通り</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/backbone_tab.cpp" />
   <source>The building collapses, so it has no peak response on its backbones.</source>
   <translation>建物が倒壊するため、骨格曲線上の最大応答は示せない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/backbone_tab.cpp" />
   <source>This line has no frame in this story.</source>
   <translation>この通りのこの層には架構がない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/device_tab.cpp" />
   <source>This layout has no devices.</source>
   <translation>この配置にはダンパーがない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/device_tab.cpp" />
   <source>%1. The figures are under “%2”.</source>
   <translation>%1。図は「%2」による。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/expansion_tab.cpp" />
   <source>Higher modes in the drift velocity</source>
   <translation>層間速度に占める高次モード</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/expansion_tab.cpp" />
   <source>Fraction of the total RMS</source>
   <translation>全体の RMS に対する比</translation>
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
   <source>No device crosses this story.</source>
   <translation>この層にはダンパーがない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>Each motion is scaled in equal steps up to this factor.</source>
   <translation>各地震動を、この倍率まで等間隔に増やす。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>the maximum scale factor must be between 0.01 and 100</source>
   <translation>最大倍率は 0.01 以上 100 以下とすること</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>The number of scale factors at which each motion is run.</source>
   <translation>各地震動を解析する倍率の数。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>Tick a record or a spectrum: a double impulse is not scaled here.</source>
   <translation>観測波かスペクトルをチェックすること。ダブルインパルスはここでは扱わない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/ida_tab.cpp" />
   <source>P-delta is off, so the building cannot collapse at any scale factor.</source>
   <translation>P-Δ 効果を考慮していないため、どの倍率でも建物は倒壊しない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>This project has no stories to verify.</source>
   <translation>このプロジェクトには検証する層がない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>Add an earthquake in Design to verify against.</source>
   <translation>検証に使う地震動を「設計」で追加すること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>Tick at least one earthquake.</source>
   <translation>地震動を1つ以上チェックすること。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/live_verification.cpp" />
   <source>There is no optimised layout to verify: %1</source>
   <translation>検証する最適配置がない: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>The main response quantities side by side, or any one by itself.</source>
   <translation>主な応答量を並べて表示するか、1つの応答量を表示する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Quantity</source>
   <translation>応答量</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Maximum of all lines</source>
   <translation>すべての通りの最大</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Overview</source>
   <translation>一覧</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Under “%1”. Frequency domain and time history are the means of %2 motions.</source>
   <translation>「%1」に対する応答。周波数領域と時刻歴は %2波の平均値である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>The methods are compared with nominal device properties, and without the scale factor of a level.</source>
   <translation>解析法の比較は、ダンパーの基準特性を用い、レベルの倍率を乗じずに行う。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>Statistic of the level</source>
   <translation>レベルの評価値</translation>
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
   <source>Selected motion</source>
   <translation>選択した地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/peak_tabs.cpp" />
   <source>How the peaks of the motions are combined, story by story.</source>
   <translation>各波の最大応答を層ごとにまとめる方法。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/review_tabs.cpp" />
   <source>The building collapses, so it has no peak forces.</source>
   <translation>建物が倒壊するため、最大応力は示せない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/sway_view.cpp" />
   <source>Animated building</source>
   <translation>建物のアニメーション</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/sway_view.cpp" />
   <source>The building at the selected time, with its displacements exaggerated. Click a story, or use the arrow keys, to see its history and its hysteresis loops.</source>
   <translation>選択した時刻の建物（変形は誇張）。層をクリックするか矢印キーで選ぶと、時刻歴と履歴ループを表示する。</translation>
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
   <translation>建物の動きを再生・一時停止する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>The time that the building and the hysteresis loops show. A click in a history also sets it.</source>
   <translation>建物と履歴ループが示す時刻。時刻歴の図をクリックしても移動できる。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>Speed</source>
   <translation>再生速度</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>The playback speed, relative to real time.</source>
   <translation>実時間に対する再生の速さ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/time_bar.cpp" />
   <source>Pause</source>
   <translation>一時停止</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The maximum drift ratio of any single motion is %1, in story %2 under “%3”.</source>
   <translation>個々の地震動での最大層間変形角は %1（第%2層、「%3」）である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The building collapses: story %1 fails at %2 under “%3”.</source>
   <translation>建物が倒壊する。「%3」の %2 で第%1層が崩壊する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The building collapses under %1 of %2 motions. Story %3 fails at %4 under “%5”.</source>
   <translation>%2波のうち %1波で建物が倒壊する。「%5」の %4 で第%3層が崩壊する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Layout to verify</source>
   <translation>検証する配置</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The devices that the building is analysed with.</source>
   <translation>解析に用いるダンパー配置。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Earthquakes to verify against</source>
   <translation>検証に用いる地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Tick the earthquakes to run. A spectrum is run as its synthetic motions.</source>
   <translation>解析する地震動をチェックする。スペクトルは模擬地震動として入力する。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The level whose motions the tabs show. The conclusion covers all levels.</source>
   <translation>各タブに表示する地震動のレベル。判定はすべてのレベルを対象とする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>As designed</source>
   <translation>設計と同じ</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Tick the earthquakes that the design criteria use.</source>
   <translation>設計クライテリアに用いる地震動をチェックする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>All</source>
   <translation>すべて</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Tick every earthquake.</source>
   <translation>すべての地震動をチェックする。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Conclusion</source>
   <translation>結論</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Design earthquakes</source>
   <translation>設計用地震動</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Waiting for the optimised layout…</source>
   <translation>最適配置の計算待ち…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Running the time histories…</source>
   <translation>時刻歴応答解析を実行中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>This layout %2. Based on %1.</source>
   <translation>この配置は%2。%1による。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>The limits are satisfied under these ground motions, but the required confidence is not reached.</source>
   <translation>これらの地震動に対しては制限値を満足するが、所要の信頼度を満たさない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>A double impulse is not checked against these criteria.</source>
   <translation>ダブルインパルスはこのクライテリアの判定対象外である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Checking against the criteria…</source>
   <translation>設計クライテリアに対して判定中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>No criteria apply to these earthquakes.</source>
   <translation>これらの地震動に適用するクライテリアはない。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_panel.cpp" />
   <source>Not checked against the criteria: %1</source>
   <translation>設計クライテリアに対して判定していない: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Running…</source>
   <translation>実行中…</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>The frame line that is shown.</source>
   <translation>表示する通り。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Peaks: %1</source>
   <translation>最大応答: %1</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Line %1. %2</source>
   <translation>%1通り。%2</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>The story that is shown. Displacement, velocity and acceleration are those of the floor above it.</source>
   <translation>表示する層。変位・速度・加速度は、その上の床の値である。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>The length of time that the histories show.</source>
   <translation>時刻歴の図に表示する時間の長さ。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_tab.cpp" />
   <source>Full duration</source>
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
   <translation>他に %1 件の警告がある。</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Views of the verification</source>
   <translation>検証の表示</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Backbones</source>
   <translation>骨格曲線</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Forces</source>
   <translation>応力</translation>
  </message>
  <message>
   <location filename="../../ui/workspaces/verify/verify_workspace.cpp" />
   <source>Floor spectra</source>
   <translation>床応答スペクトル</translation>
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
