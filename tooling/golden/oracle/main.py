"""Prints ../vectors.jsonl.

An order of None is for codecs that bring their own. Their samples are big-endian unless pinned.
"""

import json

import elf, itch, pcap, png, scalars, sv2, wav

for module in (scalars, elf, itch, pcap, png, sv2, wav):
    entry = "index" if module is scalars else f"formats/{module.__name__}"
    for name, codec in module.CODECS.items():
        for order in module.ORDERS:
            value, wire = codec("", order or "big")
            row = {"entry": entry, "name": name, "order": order, "wire": wire.hex(), "value": value}
            print(json.dumps(row, default=lambda data: {"$bytes": data.hex()}))
