#include "core/analysis/history/elements.h"
#include "core/analysis/linear/stack_model.h"
#include "core/control/bott_duffin.h"
#include "core/control/control_study.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/linear_solve.h"
#include "core/numerics/vectors.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;
using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

const HistoryOptions everyStep{.detail = HistoryOptions::Detail::Histories, .maxSamples = 1'000'000};

/// From one row to one fewer than the floors. With `moving`, each has a g(t) of a few millimetres.
Constraints randomConstraints(std::mt19937& random, std::size_t floors, bool moving) {
    std::uniform_real_distribution<double> any(-1, 1);
    Constraints constraints{std::vector<ShapeConstraint>(1 + random() % (floors - 1)), 0.5};
    for (ShapeConstraint& row : constraints.rows) {
        for (std::size_t i = 0; i < floors; ++i)
            row.coefficients.push_back(any(random));
        if (moving)
            row.prescribed = {0, 0.004 * any(random), 0.004 * any(random), 0.004 * any(random)};
    }
    return constraints;
}

MatrixXd constraintMatrix(const Constraints& constraints) {
    MatrixXd a(constraints.rows.size(), constraints.rows.front().coefficients.size());
    for (Eigen::Index row = 0; row < a.rows(); ++row)
        a.row(row) = toEigen(constraints.rows[row].coefficients);
    return a;
}

VectorXd floorsAt(const Histories::ByStory& values, std::size_t sample) {
    VectorXd floors(values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        floors(i) = values[i][sample];
    return floors;
}

/// [K -A'; A 0] [u; lambda] = [f; 0], returned as u over lambda.
VectorXd lagrangeSolve(const MatrixXd& k, const MatrixXd& a, const VectorXd& f) {
    const double scale = k(0, 0);
    MatrixXd system = MatrixXd::Zero(k.rows() + a.rows(), k.rows() + a.rows());
    system.topLeftCorner(k.rows(), k.rows()) = k;
    system.topRightCorner(k.rows(), a.rows()) = -scale * a.transpose();
    system.bottomLeftCorner(a.rows(), k.rows()) = scale * a;
    VectorXd right = VectorXd::Zero(system.rows());
    right.head(k.rows()) = f;
    VectorXd solved = solveLinear(system, right);
    solved.tail(a.rows()) *= scale;
    return solved;
}

TEST(BottDuffin, IsTheProjectorFormula) {
    std::mt19937 random(1);
    for (std::size_t floors = 2; floors < 12; ++floors) {
        const Constraints constraints = randomConstraints(random, floors, false);
        const MatrixXd a = constraintMatrix(constraints);
        const MatrixXd k = linearModel(randomBuilding(random, floors)).stiffness;
        const MatrixXd identity = MatrixXd::Identity(floors, floors);
        const MatrixXd p = identity - a.transpose().lazyProduct(solveLinear(a.lazyProduct(a.transpose()), a));
        const VectorXd force = VectorXd::LinSpaced(floors, 1e5, -3e5);
        const VectorXd wanted = p.lazyProduct(solveLinear(k.lazyProduct(p) + k(0, 0) * (identity - p), force));
        control::BottDuffinInverse inverse(constraints);
        inverse.setMatrix(k);
        VectorXd motion;
        ASSERT_TRUE(inverse.apply(force, motion));
        EXPECT_LT((motion - wanted).norm(), 1e-9 * wanted.norm());
    }
}

TEST(ShapeControl, EqualsALagrangeMultiplierSolveOnRandomYieldingStacks) {
    for (unsigned seed = 1; seed <= 6; ++seed) {
        std::mt19937 random(seed);
        const std::size_t n = 2 + seed;
        const Building building = withYielding(randomBuilding(random, n), random);
        const Constraints constraints = randomConstraints(random, n, false);
        GroundMotion motion = noiseMotion(seed, 3, 0.01, 60);
        motion.acceleration.front() = 0;
        const double dt = motion.dt;
        const ControlledHistory run = controlledHistory(building, {}, constraints, motion, everyStep, dt);

        const MatrixXd a = constraintMatrix(constraints);
        const LinearModel model = linearModel(building);
        std::vector<StorySpring> springs(building.stories.begin(), building.stories.end());
        VectorXd u = VectorXd::Zero(n), v = u, acceleration = u, force = u;
        for (std::size_t t = 1; t < motion.acceleration.size(); ++t) {
            VectorXd du = VectorXd::Zero(n);
            for (int iteration = 0; iteration < 6; ++iteration) {
                MatrixXd k = 4 / (dt * dt) * model.mass + 2 / dt * model.damping;
                VectorXd rest = -model.mass * (4 / (dt * dt) * du - 4 / dt * v - acceleration +
                                               VectorXd::Constant(n, motion.acceleration[t])) -
                                model.damping * (2 / dt * du - v);
                for (std::size_t i = 0; i < n; ++i) {
                    VectorXd drift = VectorXd::Unit(n, i);
                    if (i > 0)
                        drift(i - 1) = -1;
                    const ForceAndTangent spring = springs[i].trial(drift.dot(u + du));
                    rest -= spring.force * drift;
                    k += spring.tangent * drift * drift.transpose();
                }
                const VectorXd solved = lagrangeSolve(k, a, rest);
                du += solved.head(n);
                force = a.transpose() * solved.tail(a.rows());
            }
            for (StorySpring& spring : springs)
                spring.commit();
            acceleration = 4 / (dt * dt) * du - 4 / dt * v - acceleration;
            v = 2 / dt * du - v;
            u += du;
            ASSERT_LT((floorsAt(run.response.histories->displacement, t) - u).norm(),
                      1e-8 * toEigen(run.response.peaks.displacement).norm());
            ASSERT_LT((floorsAt(run.force, t) - force).norm(), 1e-6 * toEigen(run.actuators.force).norm());
        }
        EXPECT_GT(run.response.energy.hysteretic, 0) << seed;
    }
}

TEST(ShapeControl, HoldsItsConstraintsAndItsForcesReplayInTheEngine) {
    for (unsigned seed = 1; seed <= 16; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const std::size_t n = 2 + seed % 7;
        Building building = randomInelasticBuilding(random, n);
        building.pDelta = building.pDelta && seed % 4 == 0;
        const std::vector<Damper> dampers = seed % 3 == 0 ? randomDampers(random, n) : std::vector<Damper>{};
        const Constraints constraints = randomConstraints(random, n, seed % 2 == 0);
        const GroundMotion motion = noiseMotion(seed, 3);
        constexpr double step = 0.00025;
        const ControlledHistory run = controlledHistory(building, dampers, constraints, motion, everyStep, step);
        const Histories& histories = *run.response.histories;
        const double size = toEigen(run.response.peaks.displacement).norm();

        const MatrixXd a = constraintMatrix(constraints);
        for (std::size_t t = 0; t < histories.samples(); t += seed % 2 == 0 ? 2000 : 50) {
            const VectorXd g = a * floorsAt(histories.displacement, t);
            for (Eigen::Index row = 0; row < g.size(); ++row) {
                const std::vector<double>& given = constraints.rows[row].prescribed;
                EXPECT_NEAR(g(row), given.empty() ? 0 : given[std::min<std::size_t>(t / 2000, 3)], 1e-10 * size);
            }
        }
        const Energy& energy = run.response.energy;
        EXPECT_NEAR(energy.residual(), 0, 1e-3 * std::abs(energy.input));
        if (seed % 2 == 1) {
            EXPECT_NEAR(run.work, 0, 1e-8 * energy.input);
        }

        Load load = groundLoad(motion);
        load.floorForces = std::make_shared<const FloorForces>(FloorForces{histories.dt, run.force});
        const HistoryResult replay = timeHistories(building, {{dampers, load, step, run.response.duration}}).front();
        expectClose(replay.peaks.displacement, run.response.peaks.displacement, 0, 2e-3 * size);
        expectClose(replay.peaks.drift, run.response.peaks.drift, 0, 2e-3 * size);
        EXPECT_NEAR(replay.energy.hystereticDampers, energy.hystereticDampers, 0.01 * std::abs(energy.input));
    }
}

TEST(ShapeControl, HoldingAFloorAsideTakesTheStaticForce) {
    Building building = uniformBuilding(3);
    building.damping = {InherentDamping::Type::Modal, 0.3};
    const Constraints roofAside{{{{0, 0, 1}, {0, 0.03}}}, 2};
    const ControlledHistory run = controlledHistory(building, {}, roofAside, {0.01, std::vector(500, 0.0)}, everyStep);
    EXPECT_NEAR(run.force[2].back(), 1.5e8 / 3 * 0.03, 10);
    EXPECT_NEAR(run.actuators.force[0], 0, 1e-2);
    EXPECT_NEAR(run.work - run.response.energy.inherent, 1.5e8 / 3 * 0.03 * 0.03 / 2, 5);
}

Project yieldingProject(std::size_t stories) {
    std::mt19937 random(5);
    return {withYielding(randomBuilding(random, stories), random), {recordHazard("Noise", noiseMotion(2, 6))}};
}

TEST(ControlStudy, GivesEachShapeItsProportions) {
    using Shape = ControlSettings::Shape;
    const Project project = yieldingProject(4);
    HazardCache cache;
    const auto peaks = [&](const ControlSettings& settings) {
        return studyControl(project, settings, cache).controlled.response.peaks;
    };
    const std::vector<double> equal = peaks({}).ductility;
    expectClose(equal, std::vector(4, equal[0]), 1e-9);
    const std::vector<double> shaped = peaks({Shape::DuctilityProfile, {2, 1, 0, 0.5}}).ductility;
    expectClose(shaped, {shaped[0], shaped[0] / 2, 0, shaped[0] / 4}, 1e-9, 1e-9);
    const std::vector<double> drift = peaks({Shape::EqualDriftRatio}).drift;
    for (std::size_t i = 1; i < 4; ++i)
        EXPECT_NEAR(drift[i] / project.building.stories[i].height, drift[0] / project.building.stories[0].height,
                    1e-12);
    const std::vector<double> some = peaks({.stories = {0, 2}}).ductility;
    EXPECT_NEAR(some[2], some[0], 1e-9);
    EXPECT_GT(std::abs(some[3] / some[0] - 1), 0.01);
}

TEST(ControlStudy, SweepsTheSlipAndRunsThePassiveLayoutsOnTheSameMotion) {
    Project project = yieldingProject(3);
    project.layouts = {{"Trial", {{.story = 0, .c = 3e6}}}};
    HazardCache cache;
    const std::vector<SlipSweepPoint> sweep = sweepSlipShare(project, {}, cache);
    ASSERT_EQ(sweep.size(), 5U);
    Project slipping = project;
    for (Story& story : slipping.building.stories)
        story.slipShare = story.yieldForce ? 0.75 : 0;
    EXPECT_EQ(sweep[3].study.controlled.actuators.force, studyControl(slipping, {}, cache).controlled.actuators.force);
    expectClose(passiveResponses(project, {}, project.layouts, cache).front().peaks.drift,
                timeHistory(project.building, project.layouts[0].dampers, groundLoad(noiseMotion(2, 6))).peaks.drift,
                1e-9);
}

TEST(ControlStudy, NamesTheRowOrStoryThatCannotBeMet) {
    Building building = uniformBuilding(3);
    const auto refuses = [&](const ControlSettings& settings, const char* place, const char* cause) {
        EXPECT_THAT([&] { (void)shapeConstraints(building, settings); },
                    ThrowsMessage<InputError>(AllOf(HasSubstr(place), HasSubstr(cause))));
    };
    const auto typed = [](std::vector<ShapeConstraint> rows) {
        return ControlSettings{.shape = ControlSettings::Shape::Matrix, .constraints = std::move(rows)};
    };
    building.stories[0].yieldForce = 1e6;
    refuses({}, "story 2", "no yield strength");
    refuses({.stories = {0, 7}}, "control", "no story 8");
    refuses(typed({{{1, -1, 0}}, {{-2, 2, 0}}}), "row 2", "linearly dependent");
    refuses(typed({{{1, -1, 0}}, {{1, -1, 0}, {0, 0.01}}}), "row 2", "contradicts");
    refuses(typed({{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}), "row 3", "as many constraints as floors");
    refuses(typed({{{1, 0}}}), "row 1", "2 coefficients");
    refuses(typed({{{0, 0, 0}}}), "row 1", "zero");
    refuses(typed({{{1, 0, 0}, {0.01, 0}}}), "row 1", "start at 0");
}

} // namespace
} // namespace dashpot::test
