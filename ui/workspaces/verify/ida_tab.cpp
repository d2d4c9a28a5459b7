#include "core/design/compare/sweeps.h"
#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/figures/verify/ida_figure.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>
#include <QSpinBox>

namespace dashpot::ui {
namespace {

class IdaTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(IdaTab)
public:
    IdaTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        auto* largest = new NumberField(Dimension::None, tr("Max. scale factor"),
                                        tr("Each motion is scaled in equal steps up to this factor."));
        largest->setValue(m_largest);
        largest->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 10);
        largest->onCommit([this](std::optional<double> scale) -> std::optional<InputError> {
            if (!scale || *scale < 0.01 || *scale > 100)
                return InputError({}, tr("the maximum scale factor must be between 0.01 and 100").toStdString());
            m_largest = *scale;
            refresh();
            return std::nullopt;
        });
        m_steps->setRange(2, 100);
        m_steps->setValue(12);
        m_steps->setKeyboardTracking(false);
        m_steps->setToolTip(plainToolTip(tr("The number of scale factors at which each motion is run.")));
        connect(m_steps, &QSpinBox::valueChanged, this, [this] { refresh(); });
        addControl(tr("Max. scale factor"), largest);
        addControl(tr("Steps"), m_steps);

        m_table->setObjectName("idaTable");
        m_table->setFixedWidth(fontMetrics().horizontalAdvance('0') * 46);
        auto* row = new QHBoxLayout;
        row->addWidget(m_figure, 1);
        row->addWidget(m_table);
        setBody(row);
    }

private:
    void present(const Verification& results) override {
        const MotionGroup& group = live().groups().at(live().level());
        Verification level{.project = results.project};
        for (const std::size_t run : group.runs)
            if (results.motions[run].load.motion)
                level.motions.push_back(results.motions[run]);
        if (level.motions.empty())
            return outdate(tr("Tick a record or a spectrum: a double impulse is not scaled here."));
        std::vector<double> scales;
        for (int step = 1; step <= m_steps->value(); ++step)
            scales.push_back(m_largest * step / m_steps->value());
        std::vector<double> key = scales;
        key.push_back(static_cast<double>(live().level()));
        if (!compute(m_ida, key,
                     [scales, motions = level.groundMotions(),
                      own = level.motions.front().load.scale](const Verification& verification, const Task& task) {
                         return incrementalDynamicAnalysis(verification.project.building, verification.dampers,
                                                           scaledMotions(motions, own), scales, task);
                     }))
            return;
        m_figure->setFigure(idaFigure({{.result = *m_ida, .style = live().style()}}, session().units()));
        setCaption(QString::fromStdString(group.name));
        m_table->setTable(idaTable(*m_ida, session().units()));
        std::vector<std::string> warnings = m_ida->warnings;
        if (!results.project.building.pDelta)
            warnings.insert(warnings.begin(),
                            tr("P-delta is off, so the building cannot collapse at any scale factor.").toStdString());
        warn(warnings);
    }

    double m_largest = 3;
    QSpinBox* m_steps = new QSpinBox;
    FigureView* m_figure = newFigure("idaFigure");
    TableView* m_table = new TableView;
    std::shared_ptr<const IdaResult> m_ida;
};

} // namespace

VerifyTab* newIdaTab(Session& session, LiveVerification& live) {
    return new IdaTab(session, live);
}

} // namespace dashpot::ui
