"""Problems that end the command with a message and an exit code."""


class ReportError(Exception):
    exit_code: int


class BadInput(ReportError):
    """A results folder is missing, damaged or too new, or the usage is wrong."""

    exit_code = 2


class CannotWrite(ReportError):
    exit_code = 3
