#pragma once

#include "ui/solver/ranked_warnings.h"
#include "ui/widgets/check_list.h"

#include <QCoreApplication>

namespace dashpot::ui {

class CriteriaFocus;

/// Warnings by rank, each with a check box that acknowledges it.
class WarningList : public CheckList {
    Q_DECLARE_TR_FUNCTIONS(WarningList)
public:
    explicit WarningList(CriteriaFocus& focus);

    void setWarnings(std::vector<RankedWarning> warnings);

private:
    void showWarnings();

    CriteriaFocus& m_focus;
    std::vector<RankedWarning> m_warnings;
};

/// Those that still need attention: neither acknowledged nor mere notes.
[[nodiscard]] std::vector<RankedWarning> openWarnings(std::vector<RankedWarning> warnings, const CriteriaFocus& focus);

/// The first few of that rank, each as an item of a list.
[[nodiscard]] QString warningBullets(const std::vector<RankedWarning>& warnings, RankedWarning::Rank rank);

/// Shows a WarningList in a dialog.
void reviewWarnings(std::vector<RankedWarning> warnings, CriteriaFocus& focus, QWidget* parent);

} // namespace dashpot::ui
