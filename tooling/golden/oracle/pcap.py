"""The pcap file format, IEEE 802.1Q, and RFCs 791, 8200, 768 and 9293."""

from samples import *


def ipv4_with(checksum):
    return pinned(record(
        _first=bits(2, 0x46B9, version=4, ihl=6, dscp=46, ecn=1),
        totalLength=integer(2, 27), identification=u16,
        _fragment=bits(2, 0x2005, reserved=False, dontFragment=False, moreFragments=True,
            fragmentOffset=5),
        ttl=u8, protocol=u8, checksum=integer(2, checksum), source=raw(4), destination=raw(4),
        options=listed(router_alert)), "big")


router_alert = case("routerAlert", b"\x94\x04", raw(2))
# RFC 1071: a ones' complement sum of 16-bit words is their sum modulo 0xffff.
ipv4 = ipv4_with(-sum(struct.unpack(">12H", wire_of(ipv4_with(0)))) % 0xFFFF)

hop_by_hop = case("hopByHop", b"\x11", record(length=integer(1, 0), options=raw(6)))
ipv6 = record(_first=bits(4, 0x6AB12345, version=6, trafficClass=0xAB, flowLabel=0x12345),
    payloadLength=integer(2, 11), nextHeader=integer(1, 0), hopLimit=u8, source=raw(16),
    destination=raw(16), extensionHeaders=listed(hop_by_hop), protocol=fixed(0x11, b""))

vlan = bits(4, 0x8100B064, tpid=0x8100, priority=5, dropEligible=True, id=100)
ethernet = record(destination=raw(6), source=raw(6), vlanTags=listed(vlan),
    etherType=integer(2, 0x0800))

udp = record(sourcePort=u16, destinationPort=u16, length=integer(2, 11), checksum=u16)
segment_size = case("maximumSegmentSize", b"\2\4", u16)
tcp = record(sourcePort=u16, destinationPort=u16, sequenceNumber=u32, acknowledgmentNumber=u32,
    _layout=bits(1, 0x60, dataOffset=6, reserved=0),
    flags=bits(1, 0x52, **each(False, "cwr urg psh rst fin"), **each(True, "ece ack syn")),
    window=u16, checksum=u16, urgentPointer=u16, options=listed(segment_size))


def magic(name, order):
    return Sample({"order": order, "nanoseconds": False}, (0xA1B2C3D4).to_bytes(4, order))


packet = record(seconds=u32, fraction=u32, capturedLength=integer(4, 3), originalLength=u32,
    data=raw(3))
header = record(_magic=magic, versionMajor=integer(2, 2), versionMinor=integer(2, 4), thisZone=i32,
    sigFigs=u32, snapLength=u32, _link=bits(4, 1, linkFlags=0, linkType=1))

LAYERS = dict(
    VlanTag=vlan,
    EthernetHeader=ethernet,
    Ethernet=record(_header=ethernet, payload=raw(3), trailer=absent),
    Ipv4Option=router_alert,
    Ipv4Header=ipv4,
    Ipv4=record(_header=ipv4, payload=raw(3), trailer=absent),
    Ipv6Header=ipv6,
    Ipv6=record(_header=ipv6, payload=raw(3), trailer=absent),
    UdpHeader=udp,
    Udp=record(_header=udp, payload=raw(3), trailer=absent),
    TcpOption=segment_size,
    TcpHeader=tcp,
    Tcp=record(_header=tcp, payload=raw(3)),
)

ORDERS = ["little", "big"]
CODECS = {name: pinned(layer, "big") for name, layer in LAYERS.items()}
CODECS |= dict(PacketRecord=packet, PcapHeader=header,
    Pcap=record(_header=header, packets=items(packet)))
