# Eigenshield from R: an igraph graph or a data frame goes in, and a data frame of plans comes out.
eigenshield_command <- c("npx", "--no", "eigenshield")

# Options are the flags of `eigenshield solve`: k = 5, hold_out = 0.2, exclude = c(ids).
# A data frame of edges has the columns source and target, or else its ends in the first two.
# `nodes` is a data frame of node attributes, with the ids in its first column.
eigenshield <- function(network, ..., nodes = NULL) {
  options <- list(...)
  if (inherits(network, "igraph")) {
    if (is.null(options$directed)) options$directed <- igraph::is_directed(network)
    own <- if (igraph::is_named(network)) igraph::V(network)$name else seq_len(igraph::vcount(network))
    if (is.null(nodes)) nodes <- cbind(id = own, igraph::as_data_frame(network, "vertices"))
    alone <- own[igraph::degree(network) == 0]
    network <- igraph::as_data_frame(network)
    network[nrow(network) + seq_along(alone), 1] <- alone
  }
  network <- as.data.frame(network)
  ends <- match(c("source", "target"), names(network))
  if (anyNA(ends)) ends <- 1:2

  # The files number the nodes, so that ids of any type come back as they are.
  ids <- unique(stats::na.omit(c(as.vector(network[[ends[1]]]), as.vector(network[[ends[2]]]))))
  for (role in intersect(c("exclude", "immune"), names(options))) {
    known <- match(options[[role]], ids)
    options[[role]] <- ifelse(is.na(known), paste(options[[role]], "(unknown)"), known)
  }
  files <- tempfile(c("edges", "nodes"), fileext = ".csv")
  on.exit(unlink(files))
  write_table <- function(table, path) utils::write.csv(table, path, row.names = FALSE, na = "", fileEncoding = "UTF-8")
  numbered <- data.frame(source = match(network[[ends[1]]], ids), target = match(network[[ends[2]]], ids))
  write_table(cbind(numbered, network[-ends]), files[1])
  if (length(nodes) > 1) {
    table <- cbind(id = match(nodes[[1]], ids), nodes[-1][names(nodes)[-1] != "id"])
    write_table(table[!is.na(table$id), , drop = FALSE], options$node_table <- files[2])
  }
  flags <- unlist(Map(eigenshield_flag, names(options), options), use.names = FALSE)
  result <- eigenshield_run(c("solve", files[1], "--columns=source=source,target=target", flags))

  front <- result$front
  plans <- as.data.frame(front$values, check.names = FALSE)
  for (name in setdiff(names(front$tested), "cost")) plans[[paste0("tested-", name)]] <- front$tested[[name]]
  plans$bound <- front$bound
  plans$proven <- front$proven
  plans$nodes <- lapply(front$nodes, function(numbers) ids[as.integer(numbers)])
  if (!is.null(front$edges)) plans$edges <- lapply(front$edges, function(pairs) matrix(ids[as.integer(pairs)], ncol = 2))
  plans$groups <- front$groups
  structure(plans, result = result[intersect(c("graph", "proven", "gap", "target", "test"), names(result))])
}

eigenshield_flag <- function(name, values) {
  flag <- paste0("--", gsub("_", "-", name))
  if (is.logical(values)) flag[values] else sprintf("%s=%s", flag, as.character(values))
}

# Shows the command's progress and notes, and stops with its error.
eigenshield_run <- function(arguments) {
  errors <- character()
  hear <- function(line, process) {
    if (startsWith(line, '{"type":"front"') || startsWith(line, '{"type":"finished"')) return()
    event <- if (startsWith(line, "{")) jsonlite::fromJSON(line) else list(type = "error", message = line)
    switch(event$type,
      error = errors <<- c(errors, event$message),
      note = message(sprintf("\r%-70s", event$message)),
      progress = message(sprintf("\r%6.1f s  %-60s", event$seconds, event$stage), appendLF = FALSE)
    )
  }
  words <- c(eigenshield_command[-1], arguments, "--json", "--events=-")
  ended <- processx::run(eigenshield_command[1], words,
    error_on_status = FALSE, stderr_line_callback = hear, encoding = "UTF-8"
  )
  message(sprintf("\r%70s\r", ""), appendLF = FALSE)
  if (ended$status != 0) stop(paste(errors, collapse = "\n"), call. = FALSE)
  jsonlite::fromJSON(ended$stdout)
}
