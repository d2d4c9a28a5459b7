#pragma once

#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "ui/figures/compare/comparison_tables.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabBar;

namespace dashpot::ui {

class FigureGrid;
class NumberField;
class Session;

/// The figures of Compare under tabs: envelopes, IDA and pushover, each with its own controls.
class CompareViews : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CompareViews)
public:
    explicit CompareViews(Session& session);

    /// Shows the project's view and levels.
    void showSettings();
    /// `comparison` is that of `project`, or null while there is none. `error` is why no more will come.
    void showResults(const Project& project, const Comparison* comparison, const QString& error);

    /// Whether the user wants the goal's own method where there is a time history too.
    [[nodiscard]] bool byGoalsMethod() const;
    void onBasisChange(std::function<void()> handler);

private:
    [[nodiscard]] CompareSettings::View view() const;
    [[nodiscard]] std::vector<double> levels() const;
    [[nodiscard]] QString missingInput() const;
    std::optional<InputError> setLevels(double last, double count);

    Session& m_session;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    std::vector<FigureGrid*> m_grids; ///< By view.
    QLabel* m_basisText;
    QComboBox* m_basis;
    QWidget* m_levels;
    QLabel* m_lastLabel;
    NumberField* m_last;
    NumberField* m_count;
};

} // namespace dashpot::ui
