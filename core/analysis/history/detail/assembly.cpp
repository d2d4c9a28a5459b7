#include "core/analysis/history/detail/assembly.h"

#include "core/devices/device_type.h"

#include <algorithm>
#include <numeric>

namespace dashpot::engine {
namespace {

using Terms = std::vector<SparseRows::Term>;

/// Each freedom gives the links on it equal parts of four fifths of its mass; modal damping needs the rest.
std::vector<Assembly::ImplicitShare> implicitShares(const Structure& structure) {
    std::vector<double> linkCount(structure.freedoms.size());
    const auto isStiff = [&](std::size_t link) {
        return link < structure.bays.size() || structure.links[link].stiffness > 0;
    };
    for (std::size_t link = 0; link < structure.links.size(); ++link)
        for (const Gauge::Term& term : structure.links[link].deformation.terms)
            linkCount[term.freedom] += isStiff(link) ? 1 : 0;
    std::vector<Assembly::ImplicitShare> shares;
    for (const Structure::Link& link : structure.links) {
        double mobility = 0;
        bool massless = false;
        for (const Gauge::Term& term : link.deformation.terms) {
            const double mass = structure.freedoms[term.freedom].mass;
            massless = massless || mass == 0;
            mobility += massless ? 0 : std::max(2.0, linkCount[term.freedom]) * term.weight * term.weight / mass;
        }
        shares.push_back(massless ? Assembly::ImplicitShare{} : Assembly::ImplicitShare{0.25, 0.8 / mobility});
    }
    return shares;
}

/// A device's freedom comes just before those of its upper floor.
std::vector<std::size_t> eliminationPositions(const Structure& structure,
                                              const std::vector<std::size_t>& deviceFloors) {
    std::vector<std::size_t> ranks;
    for (const Structure::Freedom& freedom : structure.freedoms)
        ranks.push_back(2 * freedom.lastFloor + 1);
    for (const std::size_t floor : deviceFloors)
        ranks.push_back(2 * floor);
    std::vector<std::size_t> order(ranks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t freedom) { return ranks[freedom]; });
    std::vector<std::size_t> position(order.size());
    for (std::size_t i = 0; i < order.size(); ++i)
        position[order[i]] = i;
    return position;
}

/// A link that only observes a drift is left out.
void addProfile(Assembly& assembly, const Structure& structure) {
    std::vector<Terms> forces(assembly.freedomCount);
    std::vector<std::uint32_t>& first = assembly.firstColumn;
    for (std::uint32_t row = 0; row < assembly.freedomCount; ++row)
        first.push_back(row == 0 ? 0 : row - 1);
    for (std::uint32_t link = 0; link < assembly.links.size(); ++link) {
        if (link < structure.links.size() && structure.links[link].role == Structure::Link::Role::Drift &&
            structure.links[link].stiffness == 0)
            continue;
        for (const SparseRows::Term& term : assembly.links.row(link)) {
            forces[term.index].push_back({link, term.weight});
            for (const SparseRows::Term& other : assembly.links.row(link))
                first[term.index] = std::min(first[term.index], other.index);
        }
    }
    for (std::uint32_t row = 0; row < assembly.freedomCount; ++row) {
        assembly.forces.addRow(forces[row]);
        std::vector<Terms> entries(row - first[row] + 1);
        for (const SparseRows::Term& link : forces[row])
            for (const SparseRows::Term& column : assembly.links.row(link.index))
                if (column.index <= row)
                    entries[column.index - first[row]].push_back({link.index, link.weight * column.weight});
        for (const Terms& entry : entries)
            assembly.entries.addRow(entry);
    }
}

} // namespace

void SparseRows::addRow(const std::vector<Term>& row) {
    terms.insert(terms.end(), row.begin(), row.end());
    starts.push_back(static_cast<std::uint32_t>(terms.size()));
}

bool staysAChain(const Structure& structure, const std::vector<Damper>& dampers) {
    return structure.isChain() && std::ranges::none_of(dampers, [](const Damper& damper) {
               return isDevice(damper) && (damper.lowestStory() != damper.story || deviceModel(damper).addsFreedom());
           });
}

Assembly assemble(const Structure& structure, std::span<Run* const> runs) {
    DeviceSlots slots = deviceSlots(runs);
    Assembly assembly{.shares = implicitShares(structure), .deviceOf = std::move(slots.slotOf)};
    std::vector<Gauge> addedLinks;
    std::vector<std::size_t> deviceFloors;
    const auto addLink = [&](Gauge gauge) {
        addedLinks.push_back(std::move(gauge));
        assembly.shares.emplace_back();
        return assembly.shares.size() - 1;
    };
    for (const DeviceSlot& slot : slots.slots) {
        Assembly::Device& device = assembly.devices.emplace_back(Assembly::Device{slot, structure.lineOf(slot.line)});
        if (!slot.hasSupport && !slot.hasMass) {
            device.body = slot.lowest == slot.top ? structure.bayIndex(slot.top, device.line)
                                                  : addLink(structure.strokeAcross(slot.lowest, slot.top, device.line));
            continue;
        }
        // The freedom is a tuned mass's displacement, or else the stroke of the device's body.
        device.freedom = structure.freedoms.size() + deviceFloors.size();
        deviceFloors.push_back(slot.top);
        const Gauge own{{{static_cast<Eigen::Index>(device.freedom), 1}}};
        device.body = addLink(slot.hasMass ? combined(own, structure.floors[slot.top].x, -1) : own);
        if (slot.hasSupport)
            device.support = addLink(combined(structure.strokeAcross(slot.lowest, slot.top, device.line), own, -1));
    }

    assembly.position = eliminationPositions(structure, deviceFloors);
    assembly.freedomCount = assembly.position.size();
    Terms row;
    const auto addRow = [&](SparseRows& rows, const Gauge& gauge) {
        row.clear();
        for (const Gauge::Term& term : gauge.terms)
            row.push_back({static_cast<std::uint32_t>(assembly.position[term.freedom]), term.weight});
        rows.addRow(row);
    };
    for (const Structure::Link& link : structure.links)
        addRow(assembly.links, link.deformation);
    for (const Gauge& gauge : addedLinks)
        addRow(assembly.links, gauge);
    for (const Structure::Bay& bay : structure.bays)
        addRow(assembly.displacements, bay.displacement);
    for (Assembly::Device& device : assembly.devices)
        if (device.freedom != Assembly::none)
            device.freedom = assembly.position[device.freedom];
    assembly.position.resize(structure.freedoms.size());
    assembly.chain = structure.isChain() && addedLinks.empty();
    if (!assembly.chain)
        addProfile(assembly, structure);
    return assembly;
}

} // namespace dashpot::engine
