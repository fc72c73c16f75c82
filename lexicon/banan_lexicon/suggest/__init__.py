"""The words that a wrong or unfinished word could stand for, and their order."""
