"""Moves policies, functions and parameters of a system into an add-on that puts them back."""

from generator.draft import Draft, Function, Policy, text_of


def is_in_extension(marks: list[str]) -> bool:
    return any(mark[0] in "+-" for mark in marks)


class Mover:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.dice = draft, draft.dice
        self.control, self.spare = Policy("ao_control_test"), Policy("spare")
        self.policies = [self.control, self.spare]
        self.call("AddOn_Applic").set("Sys", "tc_*")

    def call(self, name: str) -> Function:
        self.control.functions.append(Function(name, self.dice))
        return self.control.functions[-1]

    def identifier(self, policy: Policy, position: int) -> str:
        if self.dice.chance(0.4):
            return self.draft.label(policy.functions[position])
        return f"{policy.name.replace('_tc', '_=cc=')}_#{position + 1}"

    def move_policies(self) -> None:
        previous = self.draft.policies[0]
        for policy in self.draft.policies[1:-1]:
            items = [policy.marks, *(function.marks for function in policy.functions)]
            items += [name.split() for it in policy.functions for name, _ in it.parameters]
            if self.dice.chance(0.3) and not any(map(is_in_extension, items)):
                call = self.call("AddOn_Pol")
                call.set("Pol_Name", policy.name)
                call.set("Insert_After_Pol", previous.name.replace("_tc", "_=cc="))
                self.draft.policies.remove(policy)
                self.policies.append(policy)
            previous = policy

    def move_function(self, policy: Policy) -> None:
        """One with a mark stays, since its copy would have another id."""
        position = self.dice.randrange(len(policy.functions))
        function = policy.functions[position]
        if function.marks or any(" " in name for name, _ in function.parameters):
            return
        self.spare.functions.append(policy.functions.pop(position))
        call = self.call("AddOn_Func")
        call.set("Id_Func", self.draft.label(function))
        if position == len(policy.functions) or (position and self.dice.chance(0.5)):
            call.set("Insert_After_Func", self.identifier(policy, position - 1))
        else:
            call.set("Insert_Before_Func", self.identifier(policy, position))

    def move_parameters(self, policy: Policy) -> None:
        position = self.dice.randrange(len(policy.functions))
        parameters = policy.functions[position].parameters
        movable = [it for it in parameters[1:] if " " not in it[0]]
        call = self.call("AddOn_Par")
        call.parameters = self.dice.some(movable, 1, 4)
        for parameter in call.parameters:
            parameters.remove(parameter)
        target = ("Insert_Func", self.identifier(policy, position))
        call.parameters.insert(self.dice.randint(0, len(call.parameters)), target)


def split(draft: Draft) -> None:
    dice, mover, name = draft.dice, Mover(draft), draft.name.upper()
    mover.move_policies()
    for policy in draft.policies:
        if len(policy.functions) > 1 and dice.chance(0.3):
            mover.move_function(policy)
        if policy.functions and dice.chance(0.7 if policy is draft.policies[-1] else 0.3):
            mover.move_parameters(policy)
    if draft.extensions and dice.chance(0.4):
        call = mover.call("AddOn_ExtensionSwitch")
        call.set("Extension_Name", dice.choice(draft.extensions), 1)
        call.set("Extension_Switch", dice.pick("on", "off"), 1)
    draft.settings.append(f"addon {name}_AO.addon {name}")
    draft.tables[f"{name}_AO.addon"] = text_of([f"system {name}"], mover.policies)
