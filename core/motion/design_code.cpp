#include "core/motion/design_code.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/codes/code_parts.h"

#include <algorithm>

namespace dashpot {
namespace {

const std::vector<DesignCode>& knownCodes() {
    static const std::vector<DesignCode> codes = designCodes();
    return codes;
}

const CodeParameter* parameterNamed(const DesignCode& code, const std::string& key) {
    for (const CodeParameter& parameter : code.parameters)
        if (parameter.key == key)
            return &parameter;
    return nullptr;
}

std::string allowedValues(const CodeParameter& parameter) {
    const std::string range = sentence("from {:g} to {:g}{}{}", parameter.least, parameter.most,
                                       parameter.unit.empty() ? "" : " ", parameter.unit);
    if (parameter.kind == CodeParameter::Kind::Number)
        return sentence("a number {}", range);
    if (parameter.kind == CodeParameter::Kind::List)
        return sentence("a list of {} numbers {}", parameter.entryLabels.size(), range);
    std::string choices;
    for (const CodeParameter::Choice& choice : parameter.choices)
        choices += (choices.empty() ? "" : ", ") + parameterText(choice.value);
    return sentence("one of {}", choices);
}

Parameter checkedValue(const DesignCode& code, const CodeParameter& parameter, const Parameter& value) {
    const auto inRange = [&](double number) { return number >= parameter.least && number <= parameter.most; };
    std::string given =
        std::holds_alternative<std::string>(value) ? sentence("\"{}\"", parameterText(value)) : parameterText(value);
    for (const CodeParameter::Choice& choice : parameter.choices)
        if (parameterText(choice.value) == parameterText(value))
            return choice.value;
    const auto* number = std::get_if<double>(&value);
    if (parameter.kind == CodeParameter::Kind::Number && number && inRange(*number))
        return value;
    const auto* list = std::get_if<std::vector<double>>(&value);
    if (parameter.kind == CodeParameter::Kind::List && list) {
        const auto wrong = std::find_if_not(list->begin(), list->end(), inRange);
        if (list->size() != parameter.entryLabels.size())
            given = sentence("{} numbers", list->size());
        else if (wrong != list->end())
            given = sentence("{:g} at {}", *wrong, parameter.entryLabels[wrong - list->begin()]);
        else
            return value;
    }
    throw InputError(code.id, sentence("{} must be {}, not {}", parameter.key, allowedValues(parameter), given),
                     parameter.key);
}

} // namespace

const DesignCode& designCode(const std::string& id, const std::string& field) {
    std::string ids;
    for (const DesignCode& code : knownCodes()) {
        if (code.id == id)
            return code;
        ids += (ids.empty() ? "" : ", ") + code.id;
    }
    throw InputError(sentence("design code"), sentence("{} must be one of {}, not \"{}\"", field, ids, id), field);
}

bool applies(const DesignCode& code, const CodeParameter& parameter, const Parameters& values) {
    if (!parameter.onlyWhen)
        return true;
    const auto given = values.find(parameter.onlyWhen->key);
    if (given != values.end())
        return parameterText(given->second) == parameterText(parameter.onlyWhen->value);
    const CodeParameter* governing = parameterNamed(code, parameter.onlyWhen->key);
    return governing && governing->defaultValue == parameter.onlyWhen->value;
}

Parameters withDefaults(const DesignCode& code, Parameters values) {
    for (const CodeParameter& parameter : code.parameters)
        if (parameter.required && parameter.defaultValue && applies(code, parameter, values))
            values.try_emplace(parameter.key, *parameter.defaultValue);
    return values;
}

Parameters checkedParameters(const DesignCode& code, const Parameters& values) {
    Parameters checked;
    for (const CodeParameter& parameter : code.parameters) {
        const auto given = values.find(parameter.key);
        if (!applies(code, parameter, checked)) {
            // A key of another form, with no word on which form is meant, would be passed over in silence.
            if (given != values.end() && parameter.onlyWhen && !values.contains(parameter.onlyWhen->key))
                throw InputError(code.id,
                                 sentence("{} is read only when {} is \"{}\"", parameter.key, parameter.onlyWhen->key,
                                          parameterText(parameter.onlyWhen->value)),
                                 parameter.key);
        } else if (given != values.end()) {
            checked[parameter.key] = checkedValue(code, parameter, given->second);
        } else if (parameter.required) {
            throw InputError(code.id, sentence("{} is missing: give {}", parameter.key, allowedValues(parameter)),
                             parameter.key);
        } else if (parameter.defaultValue) {
            checked[parameter.key] = *parameter.defaultValue;
        }
    }
    return checked;
}

std::vector<std::string> unknownParameters(const CodeHazard& hazard) {
    std::vector<std::string> keys;
    for (const DesignCode& code : knownCodes())
        for (const auto& entry : hazard.parameters)
            if (code.id == hazard.code && !parameterNamed(code, entry.first))
                keys.push_back(entry.first);
    return keys;
}

CodeSpectrum codeSpectrum(const CodeHazard& hazard) {
    const DesignCode& code = designCode(hazard.code);
    return code.spectrum(checkedParameters(code, hazard.parameters));
}

void validateCode(const Hazard& hazard) {
    try {
        if (const auto* code = std::get_if<CodeHazard>(&hazard.source))
            std::ignore = codeSpectrum(*code);
        if (!hazard.correction.empty())
            std::ignore = designCode(hazard.correction, "correction");
    } catch (const InputError& error) {
        throw InputError(sentence("hazard \"{}\"", hazard.name), error.cause(), error.field());
    }
}

} // namespace dashpot
