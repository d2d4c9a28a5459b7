#include "core/analysis/quantities/quantity.h"

#include "core/model/detail/requirements.h"

#include <algorithm>

namespace dashpot {

std::vector<double> ResponseQuantity::values(const Building& building, const Envelope& peaks) const {
    if (derive)
        return derive(building, peaks);
    const auto found = peaks.probed.find(key);
    return found == peaks.probed.end() ? std::vector<double>() : found->second;
}

const std::vector<ResponseQuantity>& responseQuantities() {
    static const std::vector<ResponseQuantity> all = [] {
        std::vector<ResponseQuantity> quantities = listedQuantities();
        std::ranges::stable_sort(quantities, {}, &ResponseQuantity::order);
        return quantities;
    }();
    return all;
}

const ResponseQuantity& quantityNamed(const std::string& key) {
    for (const ResponseQuantity& quantity : responseQuantities())
        if (quantity.key == key)
            return quantity;
    throw InputError("", sentence("there is no response quantity \"{}\"; the quantities are {}", key,
                                  detail::quotedKeys(responseQuantities())));
}

const ResponseQuantity& quantityLimitedBy(const std::string& limitKey) {
    std::string known;
    for (const ResponseQuantity& quantity : responseQuantities()) {
        if (quantity.limitKey.empty())
            continue;
        if (quantity.limitKey == limitKey)
            return quantity;
        known += (known.empty() ? "" : ", ") + quantity.limitKey + "_limit";
    }
    throw InputError("", sentence("there is no {}_limit; the limits are {}", limitKey, known), limitKey + "_limit");
}

std::vector<std::string> probedQuantities() {
    std::vector<std::string> keys;
    for (const ResponseQuantity& quantity : responseQuantities())
        if (quantity.probe)
            keys.push_back(quantity.key);
    return keys;
}

} // namespace dashpot
