#include "core/laws/detail/hysteretic_material.h"

namespace dashpot::detail {

OpenSeesMaterial hystereticMaterial(const Backbone& backbone) {
    const bool softens = backbone.losesStrength();
    OpenSeesMaterial material{softens ? "HystereticSM" : "Hysteretic"};
    auto& arguments = material.arguments;
    const std::vector<LawPoint> points = backbonePoints(backbone, 1e4 * backbone.yieldDrift);
    for (const double sign : {1.0, -1.0}) {
        if (softens)
            arguments.emplace_back(sign > 0 ? "-posEnv" : "-negEnv");
        for (std::size_t i = 1; i < points.size(); ++i)
            arguments.insert(arguments.end(), {sign * points[i].force, sign * points[i].drift});
    }
    if (softens)
        arguments.insert(arguments.end(), {"-pinch", 1.0, 1.0, "-damage", 0.0, 0.0, "-beta"});
    else
        arguments.insert(arguments.end(), {1.0, 1.0, 0.0, 0.0});
    arguments.emplace_back(backbone.unloadingExponent);
    return material;
}

} // namespace dashpot::detail
