#include "ui/editors/frame/frame_lists.h"

#include "core/frame/frame_edits.h"
#include "core/model/text.h"
#include "ui/editors/frame/frame_form.h"
#include "ui/figures/frame/frame_tables.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct FrameListText {
    Q_DECLARE_TR_FUNCTIONS(FrameLists)
};

template <typename Item>
using FrameItems = std::vector<Item> FrameModel::*;

template <typename Item>
FrameList plainFrameList(const QString& title, FrameItems<Item> items) {
    return {.title = title,
            .size = [items](const FrameModel& frame) { return (frame.*items).size(); },
            .remove =
                [items](FrameModel& frame, std::size_t row) {
                    (frame.*items).erase((frame.*items).begin() + static_cast<std::ptrdiff_t>(row));
                }};
}

template <typename Item>
FrameListColumn frameNumberColumn(const QString& name, const QString& help, Dimension dimension, const Units& units,
                                  FrameItems<Item> items, double Item::*value) {
    return {units.heading(name, dimension), help,
            [=](const FrameModel& frame, std::size_t row) {
                return editableNumber(units.shown((frame.*items)[row].*value, dimension));
            },
            [=](FrameModel& frame, std::size_t row, const QString& text) {
                (frame.*items)[row].*value = parseEntry(text, dimension, units);
            }};
}

template <typename Item, typename Value>
FrameListColumn frameChoiceColumn(const QString& name, const QString& help, const QStringList& choices,
                                  FrameItems<Item> items, Value Item::*value) {
    return {
        name, help,
        [=](const FrameModel& frame, std::size_t row) { return choices[static_cast<int>((frame.*items)[row].*value)]; },
        [=](FrameModel& frame, std::size_t row, const QString& text) {
            const auto same = [&](const QString& choice) { return choice.compare(text, Qt::CaseInsensitive) == 0; };
            const auto found = std::find_if(choices.begin(), choices.end(), same);
            if (found == choices.end())
                throw InputError(
                    "", sentence("\"{}\" is not one of {}", text.toStdString(), choices.join(", ").toStdString()));
            (frame.*items)[row].*value = static_cast<Value>(found - choices.begin());
        },
        choices};
}

template <typename Item>
void addFrameEndColumns(FrameList& list, FrameItems<Item> items) {
    for (const auto end : {&Item::from, &Item::to})
        list.columns.push_back(
            {end == &Item::from ? FrameListText::tr("Start node") : FrameListText::tr("End node"),
             FrameListText::tr("The number of the node at this end."),
             [=](const FrameModel& frame, std::size_t row) { return QString::number((frame.*items)[row].*end + 1); },
             [=](FrameModel& frame, std::size_t row, const QString& text) {
                 (frame.*items)[row].*end = wholeEntry(parseEntry(text, Dimension::None, Units())) - 1;
             }});
}

/// Between the last two nodes.
template <typename Item>
void addFrameLink(FrameModel& frame, std::vector<Item>& links, Item link) {
    if (frame.nodes.size() < 2)
        throw InputError("", sentence("add two nodes first"));
    link.from = frame.nodes.size() - 2;
    link.to = frame.nodes.size() - 1;
    links.push_back(link);
}

FrameListColumn framePositionColumn(const QString& name, const QString& help, const Units& units,
                                    FrameCoordinate FrameNode::*coordinate, double FramePoint::*axis) {
    return {units.heading(name, Dimension::Length), help,
            [=](const FrameModel& frame, std::size_t row) {
                return editableNumber(units.shown(nodePosition(frame, row).*axis, Dimension::Length));
            },
            [=](FrameModel& frame, std::size_t row, const QString& text) {
                moveCoordinate(frame, frame.nodes[row].*coordinate, parseEntry(text, Dimension::Length, units));
            }};
}

FrameListColumn frameOffsetColumn(const QString& name, FrameCoordinate FrameNode::*coordinate,
                                  double FramePoint::*axis) {
    return {name,
            FrameListText::tr("The offset variable that moves this coordinate, with a minus sign for the opposite "
                              "direction. Blank: none."),
            [=](const FrameModel& frame, std::size_t row) {
                return QString::fromStdString(offsetText(frame, frame.nodes[row].*coordinate));
            },
            [=](FrameModel& frame, std::size_t row, const QString& text) {
                const double before = nodePosition(frame, row).*axis;
                setOffsetText(frame, frame.nodes[row].*coordinate, text.toStdString());
                (frame.nodes[row].*coordinate).base += before - nodePosition(frame, row).*axis;
            }};
}

FrameListColumn frameAreaColumn(const Units& units) {
    return {units.heading(FrameListText::tr("Area"), Dimension::Area),
            FrameListText::tr("A number, or the name of an area variable."),
            [=](const FrameModel& frame, std::size_t row) {
                const FrameMember& member = frame.members[row];
                return member.areaVariable ? QString::fromStdString(frame.variables[*member.areaVariable].name)
                                           : editableNumber(units.shown(member.area, Dimension::Area));
            },
            [=](FrameModel& frame, std::size_t row, const QString& text) {
                FrameMember& member = frame.members[row];
                const auto named = [&](const FrameVariable& variable) { return variable.name == text.toStdString(); };
                member.area = 0;
                member.areaVariable.reset();
                if (std::any_of(frame.variables.begin(), frame.variables.end(), named))
                    member.areaVariable = variableNamed(frame, text.toStdString(), FrameVariable::Type::Area);
                else
                    member.area = parseEntry(text, Dimension::Area, units);
            }};
}

/// The unit differs by row, so it stands in the cell.
FrameListColumn frameVariableColumn(const QString& name, const QString& help, const Units& units,
                                    std::function<std::optional<double>(const FrameVariable&)> read,
                                    std::function<void(FrameVariable&, std::optional<double>)> write,
                                    bool blankAllowed = false) {
    return {
        name, help,
        [units, read = std::move(read)](const FrameModel& frame, std::size_t row) {
            const Dimension dimension = variableDimension(frame.variables[row]);
            const std::optional<double> value = read(frame.variables[row]);
            return value ? editableNumber(units.shown(*value, dimension)) + ' ' + units.symbol(dimension) : QString();
        },
        [units, blankAllowed, write = std::move(write)](FrameModel& frame, std::size_t row, QString text) {
            const Dimension dimension = variableDimension(frame.variables[row]);
            if (text.endsWith(units.symbol(dimension)))
                text.chop(units.symbol(dimension).size());
            write(frame.variables[row],
                  blankAllowed && text.isEmpty() ? std::nullopt : std::optional(parseEntry(text, dimension, units)));
        }};
}

} // namespace

FrameList frameNodeList(const Units& units) {
    FrameList list = plainFrameList(FrameListText::tr("Nodes"), &FrameModel::nodes);
    list.add = [](FrameModel& frame) {
        const FramePoint last = frame.nodes.empty() ? FramePoint{} : nodePosition(frame, frame.nodes.size() - 1);
        frame.nodes.push_back({{last.x}, {frame.nodes.empty() ? 0 : last.y + 3}});
    };
    list.remove = removeFrameNode;
    list.columns = {
        framePositionColumn(
            "x", FrameListText::tr("Positive to the right. If it follows a variable, an entry sets that variable."),
            units, &FrameNode::x, &FramePoint::x),
        framePositionColumn(
            "y", FrameListText::tr("Positive upward. If it follows a variable, an entry sets that variable."), units,
            &FrameNode::y, &FramePoint::y),
        frameChoiceColumn(FrameListText::tr("Support"),
                          FrameListText::tr("A roller is free in x and restrained in y, against uplift too."),
                          {FrameListText::tr("Free"), FrameListText::tr("Pinned"), FrameListText::tr("Roller"),
                           FrameListText::tr("Fixed")},
                          &FrameModel::nodes, &FrameNode::support),
        frameNumberColumn(FrameListText::tr("Mass"),
                          FrameListText::tr("The nodal mass acts in x and in y. Members are massless."),
                          Dimension::Mass, units, &FrameModel::nodes, &FrameNode::mass),
        frameOffsetColumn(FrameListText::tr("x variable"), &FrameNode::x, &FramePoint::x),
        frameOffsetColumn(FrameListText::tr("y variable"), &FrameNode::y, &FramePoint::y)};
    return list;
}

FrameList frameMemberList(const Units& units) {
    FrameList list = plainFrameList(FrameListText::tr("Members"), &FrameModel::members);
    list.add = [](FrameModel& frame) {
        addFrameLink(frame, frame.members,
                     frame.members.empty() ? FrameMember{.modulus = 2e11, .area = 0.01} : frame.members.back());
    };
    addFrameEndColumns(list, &FrameModel::members);
    list.columns.push_back(frameChoiceColumn(
        FrameListText::tr("Type"),
        FrameListText::tr(
            "A bar is pin-ended. A beam also carries bending, is rigidly connected, and requires a moment of inertia."),
        {FrameListText::tr("Bar"), FrameListText::tr("Beam")}, &FrameModel::members, &FrameMember::type));
    list.columns.push_back(frameAreaColumn(units));
    list.columns.push_back(
        frameNumberColumn(FrameListText::tr("Moment of inertia"),
                          FrameListText::tr("The second moment of area, I. It is not used for a bar."),
                          Dimension::AreaMoment, units, &FrameModel::members, &FrameMember::inertia));
    list.columns.push_back(frameNumberColumn(FrameListText::tr("Modulus"), FrameListText::tr("Young's modulus, E."),
                                             Dimension::Stress, units, &FrameModel::members, &FrameMember::modulus));
    return list;
}

FrameList frameDamperList(const Units& units) {
    FrameList list = plainFrameList(FrameListText::tr("Dampers"), &FrameModel::dampers);
    list.add = [](FrameModel& frame) { addFrameLink(frame, frame.dampers, FrameDamper{.added = true}); };
    addFrameEndColumns(list, &FrameModel::dampers);
    list.columns.push_back(
        frameNumberColumn("C", FrameListText::tr("The damping coefficient along the line between the damper's nodes."),
                          Dimension::Damping, units, &FrameModel::dampers, &FrameDamper::c));
    list.columns.push_back(frameChoiceColumn(
        FrameListText::tr("Role"),
        FrameListText::tr("An existing damper always acts. An added damper acts only in the case with added dampers, "
                          "and is a candidate in the minimum-damping design."),
        {FrameListText::tr("Existing"), FrameListText::tr("Added")}, &FrameModel::dampers, &FrameDamper::added));
    return list;
}

FrameList frameVariableList(const Units& units) {
    FrameList list = plainFrameList(FrameListText::tr("Variables"), &FrameModel::variables);
    list.add = [](FrameModel& frame) {
        std::string name;
        const auto taken = [&](const FrameVariable& variable) { return variable.name == name; };
        for (int n = 1; name.empty() || std::any_of(frame.variables.begin(), frame.variables.end(), taken); ++n)
            name = "V" + std::to_string(n);
        frame.variables.push_back({name, FrameVariable::Type::Offset, 0, -1, 1});
    };
    list.remove = removeFrameVariable;
    FrameListColumn type = frameChoiceColumn(
        FrameListText::tr("Type"),
        FrameListText::tr(
            "An offset variable moves the nodes assigned to it. An area variable sizes the members assigned to it."),
        {FrameListText::tr("Offset"), FrameListText::tr("Area")}, &FrameModel::variables, &FrameVariable::type);
    type.enter = [choose = type.enter](FrameModel& frame, std::size_t row, const QString& text) {
        FrameVariable& variable = frame.variables[row];
        const FrameVariable::Type before = variable.type;
        choose(frame, row, text);
        if (variable.type != before)
            variable = variable.type == FrameVariable::Type::Area
                           ? FrameVariable{variable.name, variable.type, 0.01, 1e-4, 0.01}
                           : FrameVariable{variable.name, variable.type, 0, -1, 1};
    };
    list.columns = {
        {FrameListText::tr("Name"), FrameListText::tr("Nodes and members refer to it by this name."),
         [](const FrameModel& frame, std::size_t row) { return QString::fromStdString(frame.variables[row].name); },
         [](FrameModel& frame, std::size_t row, const QString& text) {
             frame.variables[row].name = text.toStdString();
         }},
        type};
    const auto addNumber = [&](const QString& name, const QString& help, double FrameVariable::*member) {
        list.columns.push_back(frameVariableColumn(
            name, help, units, member,
            [member](FrameVariable& variable, std::optional<double> value) { variable.*member = value.value_or(0); }));
    };
    addNumber(FrameListText::tr("Value"), FrameListText::tr("The value in this design. It may lie outside the bounds."),
              &FrameVariable::value);
    addNumber(FrameListText::tr("Lower bound"), FrameListText::tr("The minimum value that the optimiser may choose."),
              &FrameVariable::lower);
    addNumber(FrameListText::tr("Upper bound"), FrameListText::tr("The maximum value that the optimiser may choose."),
              &FrameVariable::upper);
    list.columns.push_back(frameVariableColumn(
        FrameListText::tr("Rigid base"),
        FrameListText::tr("The value in the reference model that this design is compared with. Blank: the same value."),
        units, &FrameVariable::stiff,
        [](FrameVariable& variable, std::optional<double> value) { variable.stiff = value; }, true));
    return list;
}

} // namespace dashpot::ui
