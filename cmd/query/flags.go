package main

import (
	"errors"
	"net/url"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"navatlas/internal/request"
	"navatlas/model"
)

// An inputFlag collects text and leaves reading it to package request.
type inputFlag struct {
	name   string
	kind   string // what help shows for the value
	values url.Values
}

func (f inputFlag) String() string { return "" }
func (f inputFlag) Type() string   { return f.kind }

// Set refuses an empty value, which most often is a script's unset variable.
func (f inputFlag) Set(typed string) error {
	if strings.TrimSpace(typed) == "" {
		return errors.New("the value is empty")
	}
	f.values.Add(f.name, typed)
	return nil
}

// inputFlags adds a flag for each input of the groups.
func (a *app) inputFlags(cmd *cobra.Command, flags *pflag.FlagSet, groups ...request.Group) {
	cmd.Flags().SortFlags = false
	for _, in := range request.Inputs(groups...) {
		help := in.Help.EN
		if len(in.Choices) > 0 {
			help = strings.Join(in.Choices, ", ") + ": " + help
		}
		if in.Repeatable && in.Name != request.Scenario {
			help += "; repeatable"
		}
		flag := flags.VarPF(inputFlag{in.Name, in.Placeholder, a.values}, in.Name, "", help)
		if in.Kind == request.Switch {
			flag.Value, flag.NoOptDefVal = inputFlag{in.Name, "bool", a.values}, "true"
		}
		if in.Name == request.Operator {
			complete(cmd, in.Name, a.completeOperator)
		} else {
			complete(cmd, in.Name, cobra.FixedCompletions(in.Choices, cobra.ShellCompDirectiveNoFileComp))
		}
	}
}

// dateFlag returns the day that a subcommand's own flag gives, or "".
func (a *app) dateFlag(name string) (model.Date, error) {
	given := a.values[name]
	if len(given) == 0 {
		return "", nil
	}
	return request.ParseDate(name, given[len(given)-1])
}

// complete panics on a flag that does not exist, which is a mistake in the program.
func complete(cmd *cobra.Command, flag string, f cobra.CompletionFunc) {
	if err := cmd.RegisterFlagCompletionFunc(flag, f); err != nil {
		panic(err)
	}
}

// wrapFlagHelp keeps --help within 100 columns.
func wrapFlagHelp(root *cobra.Command) {
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages", ".FlagUsagesWrapped 100"))
}
