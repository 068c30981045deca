package org.waterloop.hydraulics;

/** A network's {@link Streets}, in its own numbering. It is immutable. */
final class Folding {
    /** The junctions of branches come first, and then those within chains; the rest are the core. */
    final int nodeCount;

    /** The links of the core are those in this range. */
    final int firstCoreLink;

    final int coreLinkEnd;

    /** The link to each node of a branch, and the node that feeds it. */
    final Strand branches;

    final int[] parent;

    /** The links of all chains, one chain after another, and where each chain starts among them. */
    final Strand chains;

    final int[] chainStart;
    final int[] chainOf;
    final int[] from;
    final int[] to;
    final int[] slot;

    Folding(Network network, Numbering numbering) {
        Streets streets = numbering.streets;
        nodeCount = streets.count;
        firstCoreLink = numbering.firstCoreLink;
        coreLinkEnd = numbering.coreLinkEnd;
        parent = new int[streets.branchCount];
        int[] feeds = new int[parent.length];
        int[] fed = new int[parent.length];
        for (int index = 0; index < parent.length; index++) {
            int node = numbering.nodeIndex[streets.nodes[index]];
            fed[node] = node;
            feeds[node] = numbering.linkIndex[streets.feed[streets.nodes[index]]];
            parent[node] = network.otherEnd(feeds[node], node);
        }
        branches = new Strand(network, feeds, fed);
        from = new int[streets.chains.size()];
        to = new int[from.length];
        slot = new int[from.length];
        chainStart = new int[from.length + 1];
        int[] links = new int[nodeCount - parent.length + from.length];
        int[] nodes = new int[links.length];
        chainOf = new int[links.length];
        for (int chain = 0; chain < from.length; chain++) {
            add(chain, network, numbering, links, nodes);
        }
        chains = new Strand(network, links, nodes);
    }

    private void add(int chain, Network network, Numbering numbering, int[] links, int[] nodes) {
        Streets.Chain found = numbering.streets.chains.get(chain);
        int node = numbering.nodeIndex[found.start()];
        int index = chainStart[chain];
        from[chain] = node;
        for (int position : found.links()) {
            links[index] = numbering.linkIndex[position];
            node = network.otherEnd(links[index], node);
            chainOf[index] = chain;
            nodes[index++] = node;
        }
        chainStart[chain + 1] = index;
        to[chain] = node;
        slot[chain] =
                node == from[chain] ? network.elimination.weightCount() : network.elimination.slot(from[chain], node);
    }

    boolean holds(int link) {
        return link < firstCoreLink || link >= coreLinkEnd;
    }
}
