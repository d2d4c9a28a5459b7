#include "core/laws/law.h"

#include "core/model/detail/requirements.h"

namespace dashpot {

const std::vector<Law>& laws() {
    static const std::vector<Law> all = listedLaws();
    return all;
}

const Law& lawNamed(const std::string& key, const std::string& place) {
    for (const Law& law : laws())
        if (law.key == key)
            return law;
    throw InputError(place,
                     sentence("there is no hysteresis rule \"{}\"; the rules are {}", key, detail::quotedKeys(laws())),
                     "hysteresis");
}

} // namespace dashpot
