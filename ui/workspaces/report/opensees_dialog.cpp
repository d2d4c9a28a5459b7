#include "ui/workspaces/report/opensees_dialog.h"

#include "core/design/verification.h"
#include "core/io/files.h"
#include "core/io/opensees_script.h"
#include "ui/document/session.h"
#include "ui/figures/export/export_menus.h"
#include "ui/solver/runner.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/report/exported_layout.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

class OpenSeesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(OpenSeesDialog)
public:
    OpenSeesDialog(Session& session, QWidget* parent) : QDialog(parent), m_session(session) {
        const Project& project = session.project();
        setWindowTitle(tr("Export an OpenSeesPy script"));
        offerLayouts(*m_layout, project);
        const std::vector<Hazard> used = usualHazardsToVerify(project);
        m_hazard->setNames({}, namesOf(verifiableHazards(project)), used.empty() ? std::string() : used.front().name);
        auto* words = new QLabel(tr("The script holds the building, the dampers and the ground motions. It runs with "
                                    "Python and OpenSeesPy alone, and prints each story's peak drift, so that a "
                                    "checker can confirm the results without Dashpot."));
        words->setWordWrap(true);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_save = buttons->addButton(tr("Save…"), QDialogButtonBox::AcceptRole);
        auto* form = new QFormLayout(this);
        form->addRow(words);
        form->addRow(tr("&Layout"), m_layout);
        form->addRow(tr("&Earthquake"), m_hazard);
        form->addRow(m_notice);
        form->addRow(new RunStatus(m_runner));
        form->addRow(buttons);
        setMinimumWidth(440);

        connect(buttons, &QDialogButtonBox::accepted, this, [this] { save(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&m_runner, &Runner::failed, this, [this](const QString& reason) { m_notice->say(Tone::Bad, reason); });
        connect(&m_runner, &Runner::aborted, this, &QDialog::reject);
        for (const NameBox* box : {m_layout, m_hazard})
            connect(box, &QComboBox::currentIndexChanged, this, [this] { prepare(); });
        prepare();
    }

private:
    void prepare() {
        m_save->setEnabled(false);
        m_notice->dismiss();
        m_runner.run(
            [project = m_session.snapshot(), cache = m_session.cache(), layout = chosenLayout(*m_layout, m_session),
             hazard = m_hazard->chosen()](const Task& task) {
                const Project offered{.hazards = verifiableHazards(*project)};
                return openSeesScript(*project, layout(task), hazardNamed(offered, hazard), *cache, task);
            },
            [this](OpenSeesScript script) {
                m_notice->sayWarnings(script.warnings);
                m_script = std::move(script.text);
                m_save->setEnabled(true);
            });
    }

    void save() {
        const QString path = saveThroughDialog(*this, "opensees_check", {{tr("Python script"), "py"}},
                                               [this](const QString& chosen) { writeFile(chosen, m_script); });
        if (path.isEmpty())
            return;
        emit m_session.remarked(tr("Saved %1").arg(path));
        accept();
    }

    Session& m_session;
    NameBox* m_layout = new NameBox(tr("Exported layout"), tr("The dampers that the script's building has."));
    NameBox* m_hazard = new NameBox(tr("Exported earthquake"),
                                    tr("A record, the synthetic motions of a spectrum, or a double impulse."));
    Notice* m_notice = new Notice;
    QPushButton* m_save = nullptr;
    std::string m_script;
    Runner m_runner{this};
};

} // namespace

void exportOpenSeesScript(Session& session, QWidget* parent) {
    OpenSeesDialog(session, parent).exec();
}

} // namespace dashpot::ui
