#pragma once

#include "core/design/design.h"

#include <QString>

namespace dashpot::ui {

struct RankedWarning {
    enum class Rank {
        Serious, ///< The verdict cannot be relied on until it is dealt with.
        Caution, ///< An assumption or a limit of the analysis, to be judged.
        Note     ///< What was noticed while an earthquake file was read.
    };
    Rank rank = Rank::Caution;
    QString text;
    bool operator==(const RankedWarning&) const = default;
};

/// Gathers the warnings of several analyses of one project.
class WarningRanker {
public:
    explicit WarningRanker(const Project& project);

    /// A warning that was added before is passed over, even from another `source`, which is put in front of it.
    void add(const std::vector<std::string>& warnings, const std::string& source = {});
    void addSerious(const std::string& warning, const std::string& source = {});
    /// Its statistic warning is serious, and so is the account of a collapse.
    void addAssessment(const Assessment& assessment, const std::string& source = {});

    /// The most serious first, and otherwise in the order given.
    [[nodiscard]] std::vector<RankedWarning> ranked() const;

private:
    void take(RankedWarning::Rank rank, const std::string& warning, const std::string& source);

    std::vector<std::string> m_fileNotes;
    std::vector<std::string> m_seen;
    std::vector<RankedWarning> m_warnings;
};

/// "Serious", "Caution" or "Note".
[[nodiscard]] QString rankName(RankedWarning::Rank rank);

} // namespace dashpot::ui
