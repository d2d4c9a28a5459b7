#pragma once

#include "core/model/building_generator.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/ui_support/button_menu.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QTabBar>
#include <gmock/gmock.h>

namespace dashpot::test {

class CriteriaWindow : public WindowTest {
protected:
    /// Four stories that need dampers under two short records.
    static Project twoRecords() {
        return {.building = uniformBuilding(4),
                .hazards = {recordHazard("North", noiseMotion(3, 6)), recordHazard("South", noiseMotion(4, 6))},
                .goal = Goal{.limit = {{1.0 / 400}}}};
    }

    /// The same under three short synthetic motions.
    static Project oneSpectrum() {
        Project project{.building = uniformBuilding(4), .hazards = {jraHazard()}, .goal = Goal{.limit = {{1.0 / 400}}}};
        project.hazards[0].synthesis = {.motions = 3, .duration = 10};
        project.hazards[0].scale = 0.3;
        return project;
    }

    void pick(const QString& box, const QString& entry) { choose(find<QComboBox>(*window, box), entry); }
    [[nodiscard]] ui::NumberField& field(const QString& key) { return find<ui::NumberField>(*window, key); }
    void type(const QString& key, const QString& text) {
        ASSERT_TRUE(field(key).isVisible()) << key.toStdString();
        typeInto(field(key), text);
    }
    [[nodiscard]] ui::Notice& notice(const QString& name) { return find<ui::Notice>(*window, name); }
    [[nodiscard]] std::string said(const QString& name) { return notice(name).text().toStdString(); }
    [[nodiscard]] const DesignResult& optimum() {
        waitForAnswer();
        if (session().design().optimum() == nullptr)
            throw std::runtime_error(verdict());
        return *session().design().optimum();
    }

    [[nodiscard]] const ui::Table& table(const QString& name) { return find<ui::TableView>(*window, name).table(); }
    [[nodiscard]] const ui::Cell& cell(const QString& name, std::size_t row, const QString& label) {
        const ui::Table& shown = table(name);
        for (std::size_t column = 0; column < shown.columns.size(); ++column)
            if (shown.columns[column].label().startsWith(label))
                return shown.at(row, column);
        throw std::runtime_error("there is no column " + label.toStdString());
    }
    [[nodiscard]] const ui::Series& series(const QString& view, const QString& name) {
        for (const ui::Series& one : figure(view).figure().series)
            if (one.name == name)
                return one;
        throw std::runtime_error("there is no series " + name.toStdString());
    }
    void clickTab(const QString& text) {
        for (QTabBar* bar : window->findChildren<QTabBar*>())
            for (int i = 0; bar->isVisible() && i < bar->count(); ++i)
                if (bar->tabText(i).startsWith(text))
                    return QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(i).center());
        throw std::runtime_error("there is no tab " + text.toStdString());
    }
};

} // namespace dashpot::test
