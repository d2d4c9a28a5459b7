#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/workspaces/page.h"
#include "ui/workspaces/verify/verify_panel.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace dashpot::ui {
namespace {

class VerifyPage : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(VerifyPage)
public:
    explicit VerifyPage(Session& session) : LivePage(session), m_live(new LiveVerification(session, this)) {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 6, 8, 0);
        row->setSpacing(10);
        row->addWidget(new VerifyPanel(session, *m_live));

        auto* tabs = new QTabWidget;
        tabs->setObjectName("verifyTabs");
        tabs->setAccessibleName(tr("Views of the verification"));
        tabs->addTab(newEnvelopeTab(session, *m_live), tr("Envelopes"));
        tabs->addTab(newBackboneTab(session, *m_live), tr("Backbones"));
        tabs->addTab(newDeviceTab(session, *m_live), tr("Devices"));
        tabs->addTab(newForceTab(session, *m_live), tr("Forces"));
        tabs->addTab(newFloorSpectraTab(session, *m_live), tr("Floor spectra"));
        tabs->addTab(newHistoryTab(session, *m_live), tr("Histories"));
        tabs->addTab(newMethodTab(session, *m_live), tr("Methods"));
        tabs->addTab(newExpansionTab(session, *m_live), tr("Higher modes"));
        tabs->addTab(newIdaTab(session, *m_live), tr("IDA"));
        tabs->addTab(newTableTab(session, *m_live), tr("Tables"));
        row->addWidget(tabs, 1);

        connect(&session.design(), &LiveDesign::changed, this, [this] {
            if (m_live->subject().kind == LiveVerification::Subject::Kind::Optimum)
                invalidate();
        });
        connect(&session, &Session::currentLayoutChanged, this, [this] { invalidate(); });
    }

private:
    void refresh() override { m_live->follow(); }

    LiveVerification* m_live;
};

} // namespace

Page verifyWorkspace() {
    return {"verify", VerifyPage::tr("Verify"), 20,
            [](Session& session) -> QWidget* { return new VerifyPage(session); }};
}

} // namespace dashpot::ui
