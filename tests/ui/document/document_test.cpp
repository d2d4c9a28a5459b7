#include "tests/support/buildings.h"
#include "ui/document/document.h"

#include <gtest/gtest.h>

namespace dashpot::ui {
namespace {

struct DocumentTest : testing::Test {
    std::optional<InputError> setMass(double mass) {
        return document.edit("Mass", [mass](Project& project) { project.building.stories[1].mass = mass; });
    }
    [[nodiscard]] double mass() const { return document.project().building.stories[1].mass; }

    Document document{Project{.building = test::uniformBuilding(3, 100)}};
};

TEST_F(DocumentTest, ARefusedEditChangesNothing) {
    const Snapshot before = document.snapshot();
    const auto refusal = setMass(-1);
    ASSERT_TRUE(refusal);
    EXPECT_EQ(refusal->place(), "story 2");
    EXPECT_EQ(document.snapshot(), before);
    EXPECT_FALSE(document.modified());
}

TEST_F(DocumentTest, UndoingBackToTheSavedStateIsNotModified) {
    setMass(200);
    document.markSaved("a.dashpot");
    setMass(300);
    EXPECT_TRUE(document.modified());
    document.history().undo();
    EXPECT_EQ(mass(), 200);
    EXPECT_FALSE(document.modified());
}

TEST_F(DocumentTest, AnEditThatAnUndoOrRedoSetsOffIsRefused) {
    setMass(200);
    int refusals = 0;
    QObject::connect(&document, &Document::changed, [&] { refusals += setMass(300) ? 1 : 0; });
    document.history().undo();
    EXPECT_EQ(mass(), 100);
    document.history().redo();
    EXPECT_EQ(mass(), 200);
    EXPECT_EQ(refusals, 2);
    EXPECT_EQ(document.history().count(), 1);
}

TEST_F(DocumentTest, EachDragIsOneStepAndOneThatEndsWhereItBeganIsNone) {
    for (const auto& masses : {std::vector{110.0, 120.0, 130.0}, {140.0, 150.0}, {160.0, 150.0}}) {
        document.beginDrag();
        for (const double value : masses)
            setMass(value);
        document.endDrag();
    }
    EXPECT_EQ(document.history().count(), 2);
    document.history().undo();
    EXPECT_EQ(mass(), 130);
    document.history().undo();
    EXPECT_EQ(mass(), 100);
}

} // namespace
} // namespace dashpot::ui
