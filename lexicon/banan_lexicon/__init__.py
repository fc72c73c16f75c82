"""Which Bangla words exist, and which are near. Internal to banan: use `banan.Checker`."""

__all__: list[str] = []
