package main

import (
	"fmt"
	"log"
	"net"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"navatlas/internal/catalog"
	"navatlas/internal/cli"
	"navatlas/internal/web"
	"navatlas/model"
)

func (a *app) serveCommand() *cobra.Command {
	var (
		addr  string
		hosts []string
	)
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the catalogue as web pages and a JSON API",
		Long: `Serve shows the comparison, the sources, the audit, the search and the review list in a browser,
in German and English, and answers under /api with the JSON of the other commands. It only reads
the catalogue, and shows what ingest adds while it runs. Ctrl-C stops it.

--operator and --bundesland limit the operators that it shows; --as-of sets the day it starts from.`,
		Example: `  query serve
  query serve --addr 127.0.0.1:9000 --bundesland Saarland`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return asUsage(a.serve(cmd, addr, hosts), nil) },
	}
	cmd.Flags().StringVar(&addr, "addr", "127.0.0.1:8080", "listen on `HOST:PORT`; port 0 takes a free one")
	cmd.Flags().StringArrayVar(&hosts, "host", nil, "on loopback, also answer under this `NAME`, as behind a proxy; repeatable")
	return cmd
}

func (a *app) serve(cmd *cobra.Command, addr string, hosts []string) error {
	if _, _, err := net.SplitHostPort(addr); err != nil {
		return cli.Usagef("--addr: %.60q is not HOST:PORT, such as 127.0.0.1:8080", addr)
	}
	if err := a.checkInputs(); err != nil {
		return err
	}
	debug.SetGCPercent(100) // unlike the other commands, this one stays
	c, err := catalog.OpenReadOnly(cmd.Context(), *a.db)
	if err != nil {
		return err
	}
	defer c.Close()
	server, err := web.New(cmd.Context(), web.Config{
		Catalog: c, Scope: a.values, Hosts: hosts, Log: log.New(cmd.ErrOrStderr(), "query: ", 0),
		Today: func() model.Date { return model.DateOf(time.Now()) },
	})
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	if !web.IsLoopback(listener.Addr()) {
		cmd.PrintErrln("query: there is no login: anyone who can reach this address can read the catalogue")
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Serving %s at http://%s/\n", cli.Line(*a.db), listener.Addr())
	return server.Serve(cmd.Context(), listener)
}
