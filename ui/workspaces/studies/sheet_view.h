#pragma once

#include "ui/figures/studies/study_sheet.h"
#include "ui/widgets/theme.h"

#include <QWidget>

class QBoxLayout;
class QGridLayout;

namespace dashpot::ui {

class FigureView;
class Notice;
class Session;
class TableView;

/// Shows a StudySheet, or a message in its place.
class SheetView : public QWidget {
public:
    struct Arrangement {
        int columns = 3;          ///< Of the figures.
        bool tableBeside = false; ///< Else below them.
    };

    explicit SheetView(Session& session);

    void showSheet(StudySheet sheet, Arrangement arrangement);
    /// Hides every result.
    void showMessage(Tone tone, const QString& message);
    /// Dims the results and turns their exports off, until the next showSheet().
    void markStale();
    [[nodiscard]] TableView& table() const { return *m_table; }

private:
    void arrangeFigures(std::size_t count, int columns);

    Session& m_session;
    Notice* m_summary;
    Notice* m_warnings;
    QWidget* m_results = new QWidget;
    QBoxLayout* m_split;
    QGridLayout* m_grid;
    TableView* m_table;
    std::vector<FigureView*> m_figures;
    std::pair<std::size_t, int> m_arranged; ///< The count and the columns of the figures in the grid.
};

} // namespace dashpot::ui
