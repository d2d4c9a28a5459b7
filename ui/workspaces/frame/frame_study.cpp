#include "ui/editors/frame/frame_canvas.h"
#include "ui/editors/frame/frame_form.h"
#include "ui/editors/frame/frame_sheet.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/frame/frame_tables.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/frame/frame_bar.h"
#include "ui/workspaces/frame/frame_pane.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>

namespace dashpot::ui {
namespace {

/// The drawing with its modes and its verdict, beside tabs for the model and each study of it.
class FrameStudyPage : public FramePane {
    Q_DECLARE_TR_FUNCTIONS(FrameStudyPage)
public:
    explicit FrameStudyPage(Session& session) : FramePane(session) {
        m_tabs->setObjectName("frameTabs");
        m_tabs->addTab(modelTab(), tr("Model", "of the building"));
        m_tabs->addTab(frameOptimizePane(session), tr("Optimise"));
        m_tabs->addTab(frameChecksPane(session), tr("Time history and sweep"));
        m_tabs->addTab(frameStrengthPane(session), tr("Drift, stress and uplift"));
        m_tabs->addTab(frameDamperPane(session, m_dampers), tr("Dampers"));
        m_body->addWidget(drawingColumn());
        m_body->addWidget(m_tabs);
        m_body->setChildrenCollapsible(false);
        m_body->setSizes({380, 980});
        m_body->setStretchFactor(0, 2);
        m_body->setStretchFactor(1, 5);
        m_empty->setAlignment(Qt::AlignCenter);
        m_empty->setWordWrap(true);
        auto* column = new QVBoxLayout(this);
        column->addWidget(new FrameBar(session));
        column->addWidget(m_body, 1);
        column->addWidget(m_empty, 1);
        linkSelections();
    }

private:
    QWidget* drawingColumn() {
        m_mode->setAccessibleName(tr("Mode"));
        m_mode->setToolTip(tr("The mode that is drawn on the frame."));
        auto* animate = new QCheckBox(tr("Animate"));
        animate->setToolTip(tr("Animates the frame in that mode."));
        animate->setChecked(true);
        connect(animate, &QCheckBox::toggled, this, [this](bool on) { m_canvas->setAnimated(on); });
        connect(m_mode, &QComboBox::activated, this, [this](int index) { showMode(index); });
        connect(m_modes, &TableView::rowChosen, this, [this](int row) {
            if (row >= 0)
                showMode(row + 1);
        });
        auto* row = new QHBoxLayout;
        row->addWidget(m_mode, 1);
        row->addWidget(animate);
        // Of a fixed height, so that the drawing holds still while the sentences change under a drag.
        auto* status = new QScrollArea;
        auto* notices = new QWidget;
        auto* stack = new QVBoxLayout(notices);
        stack->setContentsMargins({});
        stack->addWidget(&verdict());
        stack->addWidget(&warnings());
        stack->addStretch();
        status->setWidget(notices);
        status->setWidgetResizable(true);
        status->setFrameShape(QFrame::NoFrame);
        status->setFixedHeight(6 * fontMetrics().height());
        auto* host = new QWidget;
        auto* column = new QVBoxLayout(host);
        column->setContentsMargins({});
        auto* hint = new QLabel(tr("Drag a support sideways to update the results."));
        hint->setForegroundRole(QPalette::PlaceholderText);
        hint->setWordWrap(true);
        column->addWidget(hint);
        column->addWidget(m_canvas, 1);
        column->addLayout(row);
        column->addWidget(status);
        return host;
    }

    QWidget* modelTab() {
        m_lists->addTab(m_nodes, m_nodes->title());
        m_lists->addTab(m_members, m_members->title());
        auto* top = new QHBoxLayout;
        top->addWidget(m_lists, 1);
        top->addWidget(settingsForm());
        auto* bottom = new QHBoxLayout;
        bottom->addWidget(m_modes, 1);
        bottom->addWidget(m_displacement, 1);
        auto* host = new QWidget;
        auto* column = new QVBoxLayout(host);
        column->addLayout(top, 5);
        column->addLayout(bottom, 4);
        return host;
    }

    QWidget* settingsForm() {
        const auto counted = [](std::optional<std::size_t> index) {
            return index ? std::optional(static_cast<double>(*index + 1)) : std::nullopt;
        };
        auto* form = new FrameForm(session());
        form->setMaximumWidth(240);
        form->rows().setContentsMargins(0, 26, 0, 0);
        form->addNumber(
            Dimension::Percent, tr("Damping"),
            tr("Response spectrum analysis applies this ratio to every mode. Time histories and sweeps use Rayleigh "
               "damping with this ratio at two modes."),
            {}, [](const FrameModel& frame) { return frame.dampingRatio; },
            [](FrameModel& frame, std::optional<double> value) { frame.dampingRatio = value.value_or(0); });
        for (const std::size_t k : {0, 1})
            form->addNumber(
                Dimension::None, k == 0 ? tr("First Rayleigh mode") : tr("Second Rayleigh mode"),
                tr("A mode at which Rayleigh damping has that ratio."), {},
                [=](const FrameModel& frame) { return counted(frame.rayleighModes[k]); },
                [k](FrameModel& frame, std::optional<double> value) {
                    frame.rayleighModes[k] = wholeEntry(value.value_or(0)) - 1;
                });
        form->addNumber(
            Dimension::None, tr("Roof node"),
            tr("The node at which the roof displacement is reported. Blank: the leftmost mass of the top floor."),
            tr("top left"), [=](const FrameModel& frame) { return counted(frame.roofNode); },
            [](FrameModel& frame, std::optional<double> value) {
                frame.roofNode = value ? std::optional(wholeEntry(*value) - 1) : std::nullopt;
            });
        form->addNumber(
            Dimension::None, tr("Roof modes"),
            tr("The number of lowest modes in the estimate of the roof displacement. All other results use every "
               "mode."),
            tr("all"),
            [](const FrameModel& frame) {
                return frame.roofModes ? std::optional(static_cast<double>(*frame.roofModes)) : std::nullopt;
            },
            [](FrameModel& frame, std::optional<double> value) {
                frame.roofModes = value ? std::optional(wholeEntry(*value)) : std::nullopt;
            });
        for (const std::size_t k : {0, 1})
            form->addNumber(
                Dimension::None, k == 0 ? tr("Base beam start") : tr("Base beam end"),
                tr("A node at one end of the beam that defines the base tilt. Stories are counted from there."),
                tr("none"),
                [=](const FrameModel& frame) { return frame.baseBeam ? counted(frame.baseBeam->at(k)) : std::nullopt; },
                [k](FrameModel& frame, std::optional<double> value) { setBaseBeamEnd(frame, k, value); });
        return form;
    }

    /// A first end takes the next node as the other.
    static void setBaseBeamEnd(FrameModel& frame, std::size_t end, std::optional<double> entry) {
        if (!entry)
            return frame.baseBeam.reset();
        const std::size_t node = wholeEntry(*entry) - 1;
        const std::size_t other = node + 1 == frame.nodes.size() || (end == 1 && node > 0) ? node - 1 : node + 1;
        auto ends = frame.baseBeam.value_or(std::array{other, other});
        ends[end] = node;
        frame.baseBeam = ends;
    }

    void linkSelections() {
        const std::map<FramePart::Kind, FrameSheet*> sheets{{FramePart::Kind::Node, m_nodes},
                                                            {FramePart::Kind::Member, m_members},
                                                            {FramePart::Kind::Damper, m_dampers}};
        for (const auto& entry : sheets)
            entry.second->onRowChosen([this, kind = entry.first](int row) {
                m_canvas->select(row < 0 ? FramePart{} : FramePart{kind, static_cast<std::size_t>(row)});
            });
        m_canvas->onPicked([this, sheets](FramePart part) {
            if (part.kind == FramePart::Kind::None)
                return;
            sheets.at(part.kind)->chooseRow(part.index);
            if (part.kind != FramePart::Kind::Damper)
                m_lists->setCurrentWidget(sheets.at(part.kind));
        });
    }

    void refresh() override {
        m_body->setVisible(session().project().frame != nullptr);
        m_empty->setVisible(!session().project().frame);
        FramePane::refresh();
    }

    void compute() override {
        request(
            true,
            [](const FrameJob& job, const Task& task) {
                return frameCases(job.frame(), job.hazardIfAny(task).get(), task);
            },
            [this](const FrameJob&, const std::vector<FrameCase>& cases) { showCases(cases); });
    }

    void clear(const QString& reason) override {
        FramePane::clear(reason);
        m_shapes.clear();
        m_mode->clear();
        m_canvas->setShape({});
    }

    void showCases(const std::vector<FrameCase>& cases) {
        const Units units = session().units();
        const FrameResponse& design = designCase(cases).response;
        m_shapes = design.modes.shape;
        m_mode->clear();
        m_mode->addItem(tr("Undeformed"));
        for (std::size_t s = 0; s < m_shapes.size(); ++s)
            m_mode->addItem(tr("Mode %1: %2, %3% of the mass")
                                .arg(s + 1)
                                .arg(units.text(design.modes.period[s], Dimension::Time, 3))
                                .arg(100 * design.modes.effectiveMassRatio[s], 0, 'f', 1));
        showMode(std::min(m_shownMode, m_mode->count() - 1));
        m_modes->setTable(frameModesTable(design, units));
        m_displacement->setFigure(frameProfileFigure(FrameQuantity::Displacement, frameProfiles(cases), units));
        if (!design.hasSpectrum())
            m_displacement->setMessage(tr("The project has no earthquake."));
        verdict().say(Tone::Neutral, frameHeadline(cases, units));
        warnings().sayWarnings(frameWarnings(cases));
    }

    /// From 1; 0 is the frame at rest.
    void showMode(int mode) {
        m_shownMode = mode;
        m_mode->setCurrentIndex(mode);
        const bool known = mode > 0 && static_cast<std::size_t>(mode) <= m_shapes.size();
        m_canvas->setShape(known ? m_shapes[mode - 1] : std::vector<std::array<double, 3>>());
    }

    QSplitter* m_body = new QSplitter;
    QLabel* m_empty = new QLabel(tr("This project has no plane frame. Press New frame to create one on a flexible or a "
                                    "fixed base, and then edit its nodes and members."));
    FrameCanvas* m_canvas = new FrameCanvas(session());
    QComboBox* m_mode = new QComboBox;
    QTabWidget* m_tabs = new QTabWidget;
    QTabWidget* m_lists = new QTabWidget;
    FrameSheet* m_nodes = new FrameSheet(session(), frameNodeList);
    FrameSheet* m_members = new FrameSheet(session(), frameMemberList);
    FrameSheet* m_dampers = new FrameSheet(session(), frameDamperList);
    TableView* m_modes = newTable("frameModes");
    FigureView* m_displacement = newFigure("frameDisplacement");
    std::vector<std::vector<std::array<double, 3>>> m_shapes;
    int m_shownMode = 1;
};

} // namespace

Page frameStudy() {
    return {"frame", FrameStudyPage::tr("Plane frame"), 40,
            [](Session& session) -> QWidget* { return new FrameStudyPage(session); }};
}

} // namespace dashpot::ui
