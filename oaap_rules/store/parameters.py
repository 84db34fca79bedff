"""The former path of ``oaap_rules.querying.parameters``."""

from oaap_rules.querying.parameters import Parameter, read_parameters

__all__ = ["Parameter", "read_parameters"]
