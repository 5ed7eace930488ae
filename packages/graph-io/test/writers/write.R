# Writes each graph that FOLDER holds as R and igraph do by default.
suppressMessages(library(igraph))
folder <- commandArgs(trailingOnly = TRUE)[1]

for (name in sub("[.]nodes$", "", list.files(folder, "[.]nodes$"))) {
  path <- function(end) file.path(folder, paste0(name, end))
  read <- function(end) read.delim(path(end), header = FALSE, quote = "")
  nodes <- read(".nodes")[[1]]
  edges <- setNames(read(".edges"), c("from", "to"))
  graph <- graph_from_data_frame(edges, directed = FALSE, vertices = nodes)

  write.csv(edges, path("-r-edges.csv"))
  write.csv2(edges, path("-r-semicolons.csv"))
  write.table(edges, path("-r-edges.txt"))
  write.csv(as_edgelist(graph), path("-r-unnamed.csv"))
  write.table(setNames(edges, c("giver", "taker")), path("-r-other-names.txt"))
  alone <- data.frame(from = setdiff(nodes, unlist(edges)), to = NA)
  write.csv(rbind(edges, alone), path("-r-missing.csv"))

  adjacency <- as_adjacency_matrix(graph, sparse = FALSE)
  write.csv(adjacency, path("-r-matrix.csv"))
  write.table(adjacency, path("-r-matrix.txt"))
  write.csv(data.frame(adjacency), path("-r-frame.csv"))
  write.csv(unname(adjacency), path("-r-numbered.csv"))
  write.table(unname(adjacency), path("-r-numbered.txt"))

  for (format in c("gml", "graphml", "dot")) {
    write_graph(graph, path(paste0("-r-graph.", format)), format)
  }
  write_graph(graph, path("-r-pairs.ncol"), "ncol")
  write_graph(graph, path("-r-numbered.net"), "pajek")
  write_graph(set_vertex_attr(graph, "id", value = V(graph)$name), path("-r-graph.net"), "pajek")
  capacity <- rep(1, ecount(graph))
  write_graph(graph, path("-r-numbered.max"), "dimacs", source = 1, target = 2, capacity = capacity)
}
