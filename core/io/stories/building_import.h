#pragma once

#include "core/io/stories/story_import.h"
#include "core/io/stories/trilinear_fit.h"

#include <memory>

// A building from several tables, such as the sheets of an ETABS workbook, which are joined by the stories' names.
namespace dashpot {

struct StorySource {
    std::string name;                       ///< In messages: the file, then the sheet or section.
    std::shared_ptr<const CellTable> table; ///< Blocks of one sheet share it.
    StoryMapping mapping;
    std::size_t file = 0; ///< Which of the files it is from.
};

struct StoryTables {
    std::vector<StorySource> sources; ///< At least one for each file.
    std::vector<std::string> warnings;
};

/// The tables of the files that have headings for stories, or else a file's first. Each file's options are those of
/// readCellTable(), which also says what it throws.
[[nodiscard]] StoryTables findStoryTables(const std::vector<ImportedFile>& files);

/// What the tables cannot say.
struct BuildingChoices {
    std::optional<Direction> direction; ///< Absent: X where the tables have it.
    std::optional<StoryOrder> order;
    std::optional<double> height;       ///< Of every story, where no column gives it.
    std::vector<std::string> loadCases; ///< Those to take where a table has several.
    std::string hysteresis;             ///< For every story that yields. Empty: as the table says.

    bool plan = false;                   ///< Both directions, with the centres of mass and rigidity.
    std::optional<PlanPoint> planSize;   ///< A plan needs it.
    std::optional<PlanPoint> planOrigin; ///< The plan's lower left corner in the tables' coordinates. Absent: (0, 0).

    bool pushover = false;               ///< Fit the curves even where their file also has a stiffness.
    std::optional<double> endDriftRatio; ///< Where each fit ends. Absent: at the curve's last point.
    std::map<std::pair<Direction, std::size_t>, Trilinear> corners; ///< By story: the user's own, in place of the fit.
};

struct TakenColumn {
    std::size_t source = 0;
    std::size_t column = 0;
    std::string text; ///< Such as: stiffness: column 7, "Stiff X (kN/m)", in kN/m, load case EX.
};

struct StoryPushover {
    Direction direction = Direction::X;
    std::size_t story = 0;
    std::vector<CurvePoint> curve;
    Trilinear fit;
    double error = 0; ///< fitError()
};

struct ImportedBuilding {
    Building building; ///< Valid.
    Direction direction = Direction::X;
    bool hasBothDirections = false;
    StoryOrder order = StoryOrder::BottomUp;
    std::vector<std::size_t> rows; ///< By story: its index in the rows of the table that gave its stiffness.
    std::vector<TakenColumn> columns;
    std::vector<StoryPushover> pushovers;
    double period = 0; ///< estimatedPeriod(), along `direction`.
    std::vector<std::string> warnings;
};

/// Throws MissingAnswer for "columns", "order", "height", "case", "hysteresis" or "plan_size", and InputError naming
/// the table, the line and the column.
[[nodiscard]] ImportedBuilding importBuilding(const StoryTables& tables, const BuildingChoices& choices = {});

/// The keys of the hysteresis rules that BuildingChoices accepts.
[[nodiscard]] std::vector<std::string> hysteresisKeys();

} // namespace dashpot
