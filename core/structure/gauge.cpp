#include "core/structure/gauge.h"

#include <algorithm>

namespace dashpot {

void addOuterProduct(Eigen::MatrixXd& matrix, const Gauge& gauge, double factor) {
    for (const Gauge::Term& a : gauge.terms)
        for (const Gauge::Term& b : gauge.terms)
            matrix(a.freedom, b.freedom) += factor * a.weight * b.weight;
}

Gauge combined(Gauge a, const Gauge& b, double factor) {
    for (const Gauge::Term& term : b.terms) {
        const auto same = std::ranges::find(a.terms, term.freedom, &Gauge::Term::freedom);
        if (same == a.terms.end())
            a.terms.push_back({term.freedom, factor * term.weight});
        else
            same->weight += factor * term.weight;
    }
    std::erase_if(a.terms, [](const Gauge::Term& term) { return term.weight == 0; });
    return a;
}

} // namespace dashpot
