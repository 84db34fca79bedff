from oaap_rules.reading.outline import RIGHT_OPERAND, Outline

__all__ = ["RIGHT_OPERAND", "Outline"]
