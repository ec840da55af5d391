"""The ids of a model's parts."""

ID_NAMES = ("ID", "sysID", "dataID", "polID", "funID", "parID", "refPolID")


class Id(str):
    """It is spelt as in the XML, and equals itself in any letter case.

    A set or a dictionary finds it by that spelling, as one of EUROMOD's package would.
    """

    __slots__ = ()
    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return self.lower() == other.lower() if isinstance(other, str) else NotImplemented

    def __ne__(self, other: object) -> bool:
        return self.lower() != other.lower() if isinstance(other, str) else NotImplemented
