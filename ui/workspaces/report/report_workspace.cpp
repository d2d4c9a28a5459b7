#include "core/design/verification.h"
#include "ui/document/session.h"
#include "ui/widgets/run_status.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/page.h"
#include "ui/workspaces/report/links_dialog.h"
#include "ui/workspaces/report/live_report.h"
#include "ui/workspaces/report/opensees_dialog.h"
#include "ui/workspaces/report/page_preview.h"
#include "ui/workspaces/report/report_form.h"
#include "ui/workspaces/report/report_output.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace dashpot::ui {
namespace {

class ReportWorkspace : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(ReportWorkspace)
public:
    explicit ReportWorkspace(Session& session)
        : LivePage(session), m_live(new LiveReport(session, this)), m_form(new ReportForm(session)) {
        m_form->setFixedWidth(300);
        auto* right = new QVBoxLayout;
        right->setSpacing(4);
        right->addLayout(topBar());
        right->addWidget(m_preview, 1);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(6, 4, 6, 0);
        row->addWidget(m_form);
        row->addLayout(right, 1);

        connect(m_live, &LiveReport::changed, this, [this] { showPages(); });
        connect(m_preview, &PagePreview::scrolled, this, [this] {
            if (const ReportPages* report = m_preview->pages())
                m_pageNumber->setText(tr("Page %1 of %2").arg(m_preview->currentPage() + 1).arg(report->pages.size()));
        });
    }

private:
    enum class Output { None, Pdf, Word, Printer };

    QLayout* topBar() {
        auto* row = new QHBoxLayout;
        const auto addButton = [&](const QString& text, const QString& help, std::function<void()> act) {
            auto* button = new QPushButton(text);
            button->setToolTip(plainToolTip(help));
            connect(button, &QPushButton::clicked, this, std::move(act));
            row->addWidget(button);
            return button;
        };
        m_save = addButton(tr("&Save PDF…"), tr("Save the report as a PDF, with vector figures and real text."),
                           [this] { request(Output::Pdf); });
        m_word =
            addButton(tr("Save &Word…"), tr("Save the report as a .docx file, whose text and tables can be edited."),
                      [this] { request(Output::Word); });
        m_print = addButton(tr("&Print…"), tr("Print the report (Ctrl+P)."), [this] { request(Output::Printer); });
        m_print->setShortcut(QKeySequence::Print);
        m_export = addButton(tr("Export &OpenSeesPy…"),
                             tr("Write a script with which a checker can confirm the drifts in another program."),
                             [this] { exportOpenSeesScript(session(), this); });
        m_links = addButton(tr("Export to ETA&BS/SAP2000…"),
                            tr("Write the devices as link properties, and the scaled motions, for your frame model."),
                            [this] { exportToFrameProgram(session(), this); });
        m_again = addButton(tr("Try again"), tr("Generate the report again."), [this] { refresh(); });

        auto* zoom = new QComboBox;
        zoom->setAccessibleName(tr("Zoom"));
        zoom->setToolTip(plainToolTip(tr("The size of the pages in the preview.")));
        zoom->addItems({tr("Whole page"), tr("Actual size"), tr("Page width")});
        zoom->setCurrentIndex(static_cast<int>(PagePreview::Zoom::ActualSize));
        connect(zoom, &QComboBox::currentIndexChanged, this,
                [this](int index) { m_preview->setZoom(static_cast<PagePreview::Zoom>(index)); });
        m_pageNumber->setObjectName("pageNumber");
        row->addWidget(new RunStatus(m_live->runner()), 1);
        row->addStretch();
        row->addWidget(m_pageNumber);
        row->addWidget(zoom);
        return row;
    }

    void refresh() override {
        const Project& project = session().project();
        m_form->refresh();
        m_export->setEnabled(!project.building.stories.empty() && !verifiableHazards(project).empty());
        m_links->setEnabled(!project.building.stories.empty());
        m_live->follow();
        showPages();
    }

    void hideEvent(QHideEvent*) override { m_wanted = Output::None; }

    void showPages() {
        const bool failed = !m_live->error().isEmpty();
        m_save->setEnabled(!failed);
        m_word->setEnabled(!failed);
        m_print->setEnabled(!failed);
        m_again->setVisible(failed);
        if (const auto pages = m_live->pages()) {
            m_preview->setPages(pages);
            if (m_wanted != Output::None) // From the event loop: a dialog would hold up the worker's deliveries.
                QTimer::singleShot(0, this, [this] { deliver(); });
        } else if (failed) {
            m_wanted = Output::None;
            m_preview->setPages(nullptr);
            m_preview->setStale(tr("No report is available.") + u'\n' + m_live->error());
        } else {
            m_preview->setStale(m_wanted == Output::None ? tr("Updating the report…")
                                                         : tr("The report will be written once it is up to date…"));
        }
    }

    /// Only the pages of the project as it is now go out, so the request waits for them.
    void request(Output output) {
        m_form->commitTyping();
        m_wanted = output;
        if (m_live->pages())
            deliver();
        else
            showPages();
    }

    void deliver() {
        const auto pages = m_live->pages();
        if (!pages)
            return;
        const Output output = std::exchange(m_wanted, Output::None);
        if (output == Output::Printer && printReportThroughDialog(*this, *pages))
            emit session().remarked(tr("The report was sent to the printer."));
        QString path;
        if (output == Output::Pdf)
            path = saveReportThroughDialog(*this, *pages);
        if (const auto chapters = m_live->chapters(); output == Output::Word)
            path = saveDocxThroughDialog(*this, pages->title, *chapters, reportSettings(session().project()));
        if (!path.isEmpty())
            emit session().remarked(tr("Saved %1").arg(path));
    }

    LiveReport* m_live;
    ReportForm* m_form;
    PagePreview* m_preview = new PagePreview;
    QLabel* m_pageNumber = new QLabel;
    QPushButton* m_save = nullptr;
    QPushButton* m_word = nullptr;
    QPushButton* m_print = nullptr;
    QPushButton* m_export = nullptr;
    QPushButton* m_links = nullptr;
    QPushButton* m_again = nullptr;
    Output m_wanted = Output::None;
};

} // namespace

Page reportWorkspace() {
    return {"report", ReportWorkspace::tr("Report"), 40,
            [](Session& session) -> QWidget* { return new ReportWorkspace(session); }};
}

} // namespace dashpot::ui
