package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.law.Friction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Schedule;
import org.waterloop.sparse.Elimination;

/**
 * A model compiled into flat arrays. It is immutable, so any number of threads can solve states of it at once.
 *
 * <p>Junctions come first, in elimination order, then tanks, and then reservoirs. Pipes come before the other links.
 */
public final class Network {
    final int junctionCount;
    /** The nodes in the linear system: the junctions and, for accurate runs, the tanks that follow them. */
    final int unknownCount;

    final int pipeCount;

    final int[] from;
    final int[] to;
    /** Where each link's conductance goes among the weights; a spare slot at the end takes those between known heads. */
    final int[] slot;

    final double[] elevation;
    final Elimination elimination;
    final Friction friction;
    final Folding folding;

    private final Model model;
    private final Numbering.Ordering ordering;
    private final int[] nodeIndex;
    private final int[] linkIndex;
    private final Node[] nodes;
    private final Link[] links;
    private final Incidence incidence;
    private final Schedule schedule;
    private final Alterations alterations;

    private Network(Model model, Numbering.@Nullable Ordering earlier) {
        this.model = model;
        Numbering numbering = new Numbering(model, earlier);
        ordering = numbering.ordering;
        junctionCount = numbering.junctionCount;
        elimination = numbering.elimination;
        unknownCount = numbering.unknownCount;
        nodeIndex = numbering.nodeIndex;
        linkIndex = numbering.linkIndex;
        pipeCount = numbering.pipeCount;

        nodes = new Node[nodeIndex.length];
        elevation = new double[nodes.length];
        for (int position = 0; position < nodes.length; position++) {
            nodes[nodeIndex[position]] = model.nodes().get(position);
            elevation[nodeIndex[position]] = model.nodes().get(position).elevation();
        }
        links = new Link[linkIndex.length];
        from = new int[links.length];
        to = new int[links.length];
        slot = new int[links.length];
        for (int position = 0; position < links.length; position++) {
            int link = linkIndex[position];
            links[link] = model.links().get(position);
            from[link] = nodeIndex[numbering.from[position]];
            to[link] = nodeIndex[numbering.to[position]];
            slot[link] = slotBetween(Math.min(from[link], to[link]), Math.max(from[link], to[link]));
        }
        friction = Friction.of(Arrays.asList(Arrays.copyOf(links, pipeCount, Pipe[].class)), model.options());
        incidence = new Incidence(nodes.length, from, to);
        folding = new Folding(this, numbering);
        schedule = Schedule.of(model);
        alterations = new Alterations(this, schedule);
    }

    /** For a model that has passed validation. */
    public static Network of(Model model) {
        return new Network(model, null);
    }

    /** The same as {@link #of}, but faster if the other model has the shape of this one. */
    public Network withModel(Model other) {
        return new Network(other, ordering);
    }

    private int slotBetween(int lower, int higher) {
        if (higher < unknownCount) {
            return elimination.slot(lower, higher);
        }
        return lower < unknownCount ? lower : elimination.weightCount();
    }

    public Model model() {
        return model;
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int junctionCount() {
        return junctionCount;
    }

    public int linkCount() {
        return links.length;
    }

    public int pipeCount() {
        return pipeCount;
    }

    public Node node(int node) {
        return nodes[node];
    }

    public Link link(int link) {
        return links[link];
    }

    /** The link with the size, roughness and power that situations have given it by a second of the run. */
    public Link link(int link, long time) {
        return alterations.at(link, time, links[link]);
    }

    /** The links that are not the same at all times. */
    public Set<Integer> alteredLinks() {
        return alterations.links();
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The number here of the node at a position of the model's list. */
    public int nodeIndex(int position) {
        return nodeIndex[position];
    }

    public int linkIndex(int position) {
        return linkIndex[position];
    }

    public int nodeIndex(String id) {
        return nodeIndex[model.nodes().requirePosition(id)];
    }

    public int linkIndex(String id) {
        return linkIndex[model.links().requirePosition(id)];
    }

    public int from(int link) {
        return from[link];
    }

    public int to(int link) {
        return to[link];
    }

    public int otherEnd(int link, int node) {
        return from[link] + to[link] - node;
    }

    public double elevation(int node) {
        return elevation[node];
    }

    /** How many links meet at the node. */
    public int degree(int node) {
        return incidence.degree(node);
    }

    /** One of the links that meet at the node, counted from 0. */
    public int linkAt(int node, int number) {
        return incidence.linkAt(node, number);
    }
}
