package org.example.absent;

/** The tests leave this out of the jar. */
public class Absent implements java.io.Serializable {}
